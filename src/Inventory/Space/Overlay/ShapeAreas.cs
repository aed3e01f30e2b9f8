namespace Inventory.Space.Overlay;

/// <summary>A shape's area on a grid, as strips in reading order, and its m² beyond the grid.</summary>
internal sealed record ShapeAreas(List<AreaStrip> Strips, double Outside);
