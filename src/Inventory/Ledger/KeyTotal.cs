using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Ledger;

/// <summary>The sum of the sources that share their keys after the steps.</summary>
/// <param name="Key">What they share.</param>
/// <param name="Kg">Of each of the ledger's pollutants.</param>
/// <param name="Filled">How a gap was filled, for the first source that had one; empty if none had.</param>
internal sealed record KeyTotal(Key Key, Figure[] Kg, string Filled);
