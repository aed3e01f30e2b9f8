using Inventory.Ledger;

namespace Inventory.Uncertainty;

/// <summary>An entry of the ledger: each of its emissions is central kg × amount × that pollutant's rate.</summary>
internal readonly record struct UncertainEntry(LedgerEntry Entry, Node? Amount, Node?[] Rates);
