using Inventory.Fuels;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>What a ledger was made with, and does not itself keep.</summary>
/// <param name="Fuels">They converted included points to the unit of their total.</param>
/// <param name="GroupsOf">The groups that each region belongs to.</param>
internal sealed record LedgerContext(FuelProperties Fuels, ILookup<Name, Name> GroupsOf);
