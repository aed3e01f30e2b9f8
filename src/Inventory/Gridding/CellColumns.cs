using System.Runtime.CompilerServices;
using Inventory.Space.Grids;

namespace Inventory.Gridding;

/// <summary>The place and area of each emitting cell of a tile, in buffers that are reused from tile to tile.</summary>
internal sealed class CellColumns(Grid grid)
{
    private readonly double[] _centres = [.. Enumerable.Range(0, grid.Columns).Select(grid.X.Centre)];
    private int[] _column = [],
        _row = [];
    private double[] _lon = [],
        _lat = [],
        _area = [];
    private int _count;

    public ReadOnlyMemory<int> Column => _column.AsMemory(0, _count);

    public ReadOnlyMemory<int> Row => _row.AsMemory(0, _count);

    public ReadOnlyMemory<double> Lon => _lon.AsMemory(0, _count);

    public ReadOnlyMemory<double> Lat => _lat.AsMemory(0, _count);

    /// <summary>In m².</summary>
    public ReadOnlyMemory<double> Area => _area.AsMemory(0, _count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Describe(Tile tile)
    {
        _count = tile.Count;
        if (_column.Length < _count)
        {
            int size = _count + (_count / 8);
            (_column, _row, _lon, _lat, _area) = (
                new int[size],
                new int[size],
                new double[size],
                new double[size],
                new double[size]
            );
        }
        (int Row, double Lat, double Area) band = (-1, 0, 0);
        foreach (var (row, column, length, index) in tile.Stretches)
        {
            if (row != band.Row)
                band = (row, grid.Y.Centre(row), grid.Area(0, row));
            for (int i = 0; i < length; i++)
                (_column[index + i], _row[index + i], _lon[index + i], _lat[index + i], _area[index + i]) = (
                    column + i,
                    row,
                    _centres[column + i],
                    band.Lat,
                    band.Area
                );
            for (int i = 0; grid.Projection is not null && i < length; i++)
                ((_lon[index + i], _lat[index + i]), _area[index + i]) = (
                    grid.Centre(column + i, row),
                    grid.Area(column + i, row)
                );
        }
    }
}
