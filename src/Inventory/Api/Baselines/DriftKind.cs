namespace Inventory;

/// <summary>What part of a baseline a drift is in.</summary>
public enum DriftKind
{
    /// <summary>The year, the scenario or the grid.</summary>
    Definition,

    /// <summary>Where one pollutant of one sector lies.</summary>
    Map,

    /// <summary>One pollutant of one sector in one region.</summary>
    Total,
}
