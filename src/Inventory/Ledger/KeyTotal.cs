using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Ledger;

/// <summary>The sum of the sources that share their keys after the steps.</summary>
/// <param name="Key">What they share.</param>
/// <param name="Kg">Of each of the ledger's pollutants.</param>
/// <param name="Filled">How the first of them that was filled in was; empty if none was.</param>
internal sealed record KeyTotal(Key Key, Figure[] Kg, string Filled);
