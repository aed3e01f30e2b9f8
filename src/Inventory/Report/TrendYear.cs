using Inventory.Quantities;

namespace Inventory.Report;

/// <summary>A year of the trend: the number of its activity rows, and its totals by sector in the order of the ledger's pollutants.</summary>
internal sealed record TrendYear(int Year, int Rows, bool HasFilled, Dictionary<Name, Figure[]> Kg);
