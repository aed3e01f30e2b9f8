namespace Inventory.Space;

/// <summary>The share of a footprint that one cell gets.</summary>
internal readonly record struct CellShare(int Column, int Row, double Share);
