namespace Inventory.Sources;

/// <summary>The statistics of one year.</summary>
/// <param name="Year">Which one.</param>
/// <param name="Used">What goes into the ledger, with an NE for each series that has no row.</param>
/// <param name="Excluded">What the recipe leaves out on purpose.</param>
internal sealed record YearActivity(int Year, List<Activity> Used, List<Activity> Excluded)
{
    /// <summary>For each series that has no row, its nearest number. It only weighs what is missing.</summary>
    public List<Activity> Likely { get; init; } = [];
}
