using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>
/// Values on a longitude-latitude lattice, read a window at a time and from one thread.
/// Column 0 is the west, row 0 the south.
/// </summary>
/// <param name="lon">Pixel edges, spanning at most 360°; they need not be evenly spaced.</param>
/// <param name="lat">Pixel edges, within ±90°.</param>
internal abstract class Raster(Axis lon, Axis lat) : IDisposable
{
    public Axis Lon => lon;

    public Axis Lat => lat;

    /// <summary>As the file gives it; empty if it gives none.</summary>
    public string Unit { get; init; } = "";

    /// <summary>The year that the values are for, where the file tells it and it is not the one asked for.</summary>
    public int? Year { get; init; }

    /// <summary>Whether the values gather twelve records, as those of a year of months do.</summary>
    public bool HasTwelveRecords { get; init; }

    /// <summary>Fills the values row by row from the south, unpacked, with 0 for no-data and NaN.</summary>
    public abstract void Read(int firstRow, int rows, int firstColumn, int columns, Span<double> values);

    public abstract void Dispose();

    /// <summary>Where a row comes in a file that starts in the north.</summary>
    protected int FromNorth(int row) => Lat.Count - 1 - row;
}
