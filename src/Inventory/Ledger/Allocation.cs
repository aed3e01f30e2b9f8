using Inventory.Quantities;

namespace Inventory.Ledger;

/// <summary>The kilograms of each pollutant that a sector emits in a region, at one of its point sources, or in a gridded inventory.</summary>
internal sealed record Allocation(Name Sector, Name Region, LonLat? Position, GivenEmission? Given, double[] Kg);
