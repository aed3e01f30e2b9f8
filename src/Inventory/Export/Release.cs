using Inventory.Space;
using Inventory.Time;

namespace Inventory.Export;

/// <summary>A year's amount of each species, with where, when and how high it is released.</summary>
internal sealed record Release(Footprint Footprint, Timeline Timeline, double[] LevelShares, double[] Amounts);
