using NetTopologySuite.Geometries;

namespace Inventory.Space.Proxies;

internal sealed record WeightedShape(Geometry Geometry, double Weight);
