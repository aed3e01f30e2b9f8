namespace Inventory.Space.Overlay;

/// <summary>A piece of a line that lies in one cell. Beyond the grid, its column and row are -1.</summary>
internal readonly record struct LinePiece(int Column, int Row, double Metres);
