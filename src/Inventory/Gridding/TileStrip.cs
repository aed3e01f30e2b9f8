namespace Inventory.Gridding;

/// <summary>
/// Neighbouring cells of a row that emit, under any footprint. The first of them stands at <paramref name="Index"/>
/// among the tile's packed values. <see cref="Space.Strip"/> compares the kinds of strip.
/// </summary>
internal readonly record struct TileStrip(int Row, int Column, int Length, int Index);
