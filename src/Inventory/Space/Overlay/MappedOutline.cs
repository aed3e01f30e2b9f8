namespace Inventory.Space.Overlay;

/// <summary>The part of a shape that is near a grid.</summary>
/// <param name="Rings">In the grid's own coordinates.</param>
/// <param name="Area">What they hold of the shape, in degrees × Δ(sin φ).</param>
internal sealed record MappedOutline(List<double[]> Rings, double Area);
