using System.Runtime.CompilerServices;
using Inventory.Formats.GeoJson;
using Inventory.Formats.Text;
using Inventory.Gridding;
using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Outputs.Grids;

/// <summary>
/// A polygon for each cell that emits. Formatting a double costs more than all else here, so on a longitude-latitude
/// grid a column's and a row's numbers are formatted once, and an amount only when it differs from the last cell's.
/// </summary>
internal sealed class GridGeoJson
{
    private readonly Grid _grid;
    private readonly CellColumns _cells;
    private readonly CellShapes _shapes;
    private readonly AmountText[] _amounts;
    private readonly ColumnText?[] _columns;
    private readonly Utf8Builder _feature = new();
    private RowText? _row;

    private GridGeoJson(EmissionField field)
    {
        _grid = field.Grid;
        _cells = new CellColumns(_grid);
        _shapes = new CellShapes(_grid);
        _amounts = [.. field.Pollutants.Select(pollutant => new AmountText(pollutant.Name))];
        _columns = new ColumnText[_grid.Columns];
    }

    // Each closes the properties, and opens the geometry up to its first polygon.
    private static ReadOnlySpan<byte> PolygonOpening => """},"geometry":{"type":"Polygon","coordinates":"""u8;

    private static ReadOnlySpan<byte> MultiPolygonOpening =>
        """},"geometry":{"type":"MultiPolygon","coordinates":["""u8;

    public static void Write(Stream stream, EmissionField field, IEnumerable<Tile> tiles)
    {
        using var file = new GeoJsonWriter(stream);
        var writer = new GridGeoJson(field);
        foreach (var tile in tiles)
            writer.WriteTile(file, tile);
        file.Complete();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void WriteTile(GeoJsonWriter file, Tile tile)
    {
        _cells.Describe(tile);
        for (int cell = 0; cell < tile.Count; cell++)
        {
            int column = _cells.Column.Span[cell];
            int row = _cells.Row.Span[cell];
            var columnText = TextOfColumn(column);
            var rowText = TextOfRow(row);

            _feature.Clear();
            _feature.Put(columnText.Opening).Put(rowText.Number);
            if (_grid.Projection is null)
                _feature.Put(columnText.Lon).Put(rowText.LatAndArea);
            else
                PutPlaceAndArea(cell);

            for (int p = 0; p < _amounts.Length; p++)
                _feature.Put(_amounts[p].Of(tile[p].Span[cell]));

            if (columnText.IsOneBox)
                PutBox(columnText, rowText);
            else
                PutShape(column, row);
            file.Add(_feature.Text);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ColumnText TextOfColumn(int column) => _columns[column] ??= new ColumnText(_grid, column);

    /// <summary>Cells come row by row, so only the last is kept.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private RowText TextOfRow(int row)
    {
        if (_row?.Row != row)
            _row = new RowText(_grid, row);
        return _row;
    }

    private void PutPlaceAndArea(int cell)
    {
        _feature.Put(_cells.Lon.Span[cell]);
        _feature.Put(",\"lat\":"u8).Put(_cells.Lat.Span[cell]);
        _feature.Put(",\"area_m2\":"u8).Put(_cells.Area.Span[cell]);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PutBox(ColumnText column, RowText row)
    {
        var southWithoutComma = row.South.AsSpan(..^1);
        _feature.Put(PolygonOpening).Put("[["u8);
        _feature.Put(column.West).Put(row.South);
        _feature.Put(column.East).Put(row.South);
        _feature.Put(column.East).Put(row.North);
        _feature.Put(column.West).Put(row.North);
        _feature.Put(column.West).Put(southWithoutComma);
        _feature.Put("]]}}"u8);
    }

    private void PutShape(int column, int row)
    {
        _shapes.Trace(column, row);
        bool isWhole = _shapes.Parts == 1;

        _feature.Put(isWhole ? PolygonOpening : MultiPolygonOpening);
        for (int part = 0; part < _shapes.Parts; part++)
        {
            if (part > 0)
                _feature.Put(","u8);
            PutPolygon(_shapes[part]);
        }
        _feature.Put(isWhole ? "}}"u8 : "]}}"u8);
    }

    private void PutPolygon(ReadOnlySpan<LonLat> ring)
    {
        for (int i = 0; i < ring.Length; i++)
        {
            _feature.Put(i == 0 ? "[[["u8 : "],["u8);
            _feature.Put(ring[i].Lon).Put(","u8).Put(ring[i].Lat);
        }
        _feature.Put("]]]"u8);
    }
}
