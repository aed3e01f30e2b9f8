using Inventory.Quantities;

namespace Inventory.Space.Proxies;

internal readonly record struct WeightedPoint(LonLat Position, double Weight);
