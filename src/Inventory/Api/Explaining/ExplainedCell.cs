namespace Inventory;

/// <summary>The cell that holds a place.</summary>
/// <param name="Column">From the west.</param>
/// <param name="Row">From the south.</param>
/// <param name="Lon">Of its centre.</param>
/// <param name="Lat">Of its centre.</param>
/// <param name="Block">
/// 1, unless a stored run kept its map in blocks of this many cells a side;
/// the block that starts at this cell is then what is explained.
/// </param>
public sealed record ExplainedCell(int Column, int Row, double Lon, double Lat, int Block);
