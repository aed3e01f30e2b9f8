namespace Inventory.Analysis.Differences;

/// <summary>One way from an activity row to an emission, before and after: emission = activity × steps × factor.</summary>
internal readonly record struct CauseTerms(
    double Activity0,
    double Activity1,
    double Steps0,
    double Steps1,
    double Factor0,
    double Factor1
);
