using Inventory.Accounting;
using Inventory.Keys;

namespace Inventory.Time;

/// <summary>What one row of a table gives to a series.</summary>
/// <param name="Pattern">The keys of the series.</param>
/// <param name="Origin">Of the row.</param>
/// <param name="Position">In the series, from 0.</param>
/// <param name="Value">A weight or a temperature.</param>
/// <param name="Row">For the account.</param>
internal sealed record SeriesValue(Key Pattern, Origin Origin, int Position, double Value, RowId Row);
