namespace Inventory.Analysis.Differences;

/// <summary>The sources of an activity row that have the same keys after the steps, for one pollutant.</summary>
/// <param name="EstimatedShare">Of the row, by the shares of its splits.</param>
/// <param name="GapShare">Likewise, of the sources whose emission is NE or C.</param>
/// <param name="Steps">Summed over the estimated sources, with their controls.</param>
/// <param name="Factor">Of the estimated sources; null if none has an amount.</param>
internal readonly record struct Way(double EstimatedShare, double GapShare, double Steps, double? Factor);
