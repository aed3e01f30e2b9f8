using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Ledger;

/// <summary>What a sector emits in a region, at one of its point sources, or in a gridded inventory.</summary>
/// <param name="Sector">Whose proxies it follows.</param>
/// <param name="Region">That it counts for.</param>
/// <param name="Position">Set for a point source.</param>
/// <param name="Given">Set for a gridded inventory.</param>
/// <param name="Kg">Of each of the ledger's pollutants.</param>
internal sealed record Allocation(Name Sector, Name Region, LonLat? Position, GivenEmission? Given, double[] Kg);
