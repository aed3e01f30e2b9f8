using Inventory.Gridding;

namespace Inventory;

/// <summary>
/// The cells that emit in a band of rows, as columns of equal length.
/// Its memory is used again for the next tile, so copy what you keep.
/// </summary>
public sealed class GridTile
{
    private readonly Tile _tile;
    private readonly CellColumns _cells;

    internal GridTile(Tile tile, CellColumns cells)
    {
        _tile = tile;
        _cells = cells;
    }

    /// <summary>The number of cells.</summary>
    public int Count => _tile.Count;

    /// <summary>Of each cell, from the west.</summary>
    public ReadOnlySpan<int> Column => _cells.Column.Span;

    /// <summary>Of each cell, from the south.</summary>
    public ReadOnlySpan<int> Row => _cells.Row.Span;

    /// <summary>Of each cell's centre, in degrees.</summary>
    public ReadOnlySpan<double> Lon => _cells.Lon.Span;

    /// <summary>Of each cell's centre, in degrees.</summary>
    public ReadOnlySpan<double> Lat => _cells.Lat.Span;

    /// <summary>Each cell's true area.</summary>
    public ReadOnlySpan<double> AreaM2 => _cells.Area.Span;

    /// <summary>Each cell's emission in the year.</summary>
    /// <param name="pollutant">Its place in <see cref="EmissionInventory.Pollutants"/>.</param>
    /// <exception cref="ArgumentOutOfRangeException">There is no such place.</exception>
    public ReadOnlySpan<double> Kg(int pollutant) => _tile[pollutant].Span;
}
