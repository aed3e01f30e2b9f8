using Inventory.Space;

namespace Inventory.Gridding;

/// <summary>Kilograms of each pollutant, and the footprint that spreads them.</summary>
internal readonly record struct Load(Footprint Footprint, double[] Kg);
