namespace Inventory.Sources;

/// <summary>The statistics of one year.</summary>
/// <param name="Year">Which one.</param>
/// <param name="Used">What goes into the ledger.</param>
/// <param name="Excluded">What the recipe leaves out on purpose.</param>
internal sealed record YearActivity(int Year, List<Activity> Used, List<Activity> Excluded);
