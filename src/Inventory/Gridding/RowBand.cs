namespace Inventory.Gridding;

/// <summary>The rows of one tile: from the first up to, but not including, the end.</summary>
internal sealed record RowBand(int FirstRow, int EndRow);
