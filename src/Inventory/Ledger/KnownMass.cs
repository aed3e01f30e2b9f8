using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Ledger;

/// <summary>The subject of a warning whose mass is known as it is raised.</summary>
/// <param name="Kg">Of each of the ledger's pollutants.</param>
internal sealed record KnownMass(Figure[] Kg) : Concern;
