namespace Inventory.Gridding;

/// <summary>A load that reaches a tile, and which of the tile's strokes paint it.</summary>
internal readonly record struct PlannedLoad(Load Load, int FirstStroke, int EndStroke);
