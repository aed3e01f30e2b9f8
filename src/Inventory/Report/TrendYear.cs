using Inventory.Quantities;

namespace Inventory.Report;

/// <summary>A year of the trend.</summary>
/// <param name="Year">Of the activity.</param>
/// <param name="Rows">The number of its activity rows.</param>
/// <param name="HasFilled">Whether any of them fills a gap.</param>
/// <param name="Kg">By sector, in the order of the ledger's pollutants.</param>
internal sealed record TrendYear(int Year, int Rows, bool HasFilled, Dictionary<Name, Figure[]> Kg);
