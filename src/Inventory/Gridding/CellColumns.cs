using System.Runtime.CompilerServices;
using Inventory.Space.Grids;

namespace Inventory.Gridding;

/// <summary>The place and area of each emitting cell of a tile, in buffers that are reused from tile to tile.</summary>
internal sealed class CellColumns(Grid grid)
{
    private readonly double[] _centres = [.. Enumerable.Range(0, grid.Columns).Select(grid.X.Centre)];
    private int[] _column = [];
    private int[] _row = [];
    private double[] _lon = [];
    private double[] _lat = [];
    private double[] _area = [];
    private int _count;

    public ReadOnlyMemory<int> Column => _column.AsMemory(0, _count);

    public ReadOnlyMemory<int> Row => _row.AsMemory(0, _count);

    public ReadOnlyMemory<double> Lon => _lon.AsMemory(0, _count);

    public ReadOnlyMemory<double> Lat => _lat.AsMemory(0, _count);

    /// <summary>In m².</summary>
    public ReadOnlyMemory<double> Area => _area.AsMemory(0, _count);

    public void Describe(Tile tile)
    {
        Resize(tile.Count);
        if (grid.Projection is null)
            DescribeLonLat(tile.Strips);
        else
            DescribeProjected(tile.Strips);
    }

    private void Resize(int count)
    {
        _count = count;
        if (_column.Length >= count)
            return;

        int size = Tile.WithHeadroom(count);
        _column = new int[size];
        _row = new int[size];
        _lon = new double[size];
        _lat = new double[size];
        _area = new double[size];
    }

    /// <summary>All cells of a row have the same latitude and area.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DescribeLonLat(ReadOnlySpan<TileStrip> strips)
    {
        int row = -1;
        double lat = 0;
        double area = 0;
        foreach (var strip in strips)
        {
            if (strip.Row != row)
            {
                row = strip.Row;
                lat = grid.Y.Centre(row);
                area = grid.Area(0, row);
            }

            for (int i = 0; i < strip.Length; i++)
            {
                int column = strip.Column + i;
                Set(strip.Index + i, column, row, _centres[column], lat, area);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void DescribeProjected(ReadOnlySpan<TileStrip> strips)
    {
        foreach (var strip in strips)
        {
            for (int i = 0; i < strip.Length; i++)
            {
                int column = strip.Column + i;
                var centre = grid.Centre(column, strip.Row);
                Set(strip.Index + i, column, strip.Row, centre.Lon, centre.Lat, grid.Area(column, strip.Row));
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void Set(int index, int column, int row, double lon, double lat, double area)
    {
        _column[index] = column;
        _row[index] = row;
        _lon[index] = lon;
        _lat[index] = lat;
        _area[index] = area;
    }
}
