namespace Inventory.Gridding;

/// <summary>Emitting cells side by side in a row, and where the first of them stands in the tile's columns.</summary>
internal readonly record struct TileStrip(int Row, int Column, int Length, int Index);
