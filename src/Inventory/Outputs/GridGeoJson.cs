using System.Globalization;
using System.Runtime.CompilerServices;
using System.Text;
using System.Text.Json;
using Inventory.Formats.GeoJson;
using Inventory.Gridding;
using Inventory.Space.Grids;

namespace Inventory.Outputs;

/// <summary>
/// A polygon for each cell that emits. Formatting a double costs more than all else here, so on a longitude-latitude grid
/// a column's and a row's numbers are formatted once, and an amount only when it differs from the last cell's.
/// </summary>
internal sealed class GridGeoJson
{
    private readonly Grid _grid;
    private readonly CellColumns _cells;
    private readonly CellShapes _shapes;
    private readonly Amount[] _amounts;
    private readonly ColumnText?[] _columns;
    private RowText? _row;
    private byte[] _feature = new byte[1 << 12];
    private int _length;

    private GridGeoJson(EmissionField field)
    {
        (_grid, _cells, _shapes, _columns) = (
            field.Grid,
            new(field.Grid),
            new(field.Grid),
            new ColumnText[field.Grid.Columns]
        );
        _amounts = [.. field.Pollutants.Select(p => new Amount(p.Name))];
    }

    public static void Write(Stream stream, EmissionField field, IEnumerable<Tile> tiles)
    {
        using var file = new GeoJsonFile(stream);
        var writer = new GridGeoJson(field);
        foreach (var tile in tiles)
            writer.Write(file, tile);
        file.Complete();
    }

    private static byte[] Utf8(FormattableString text) => Encoding.UTF8.GetBytes(FormattableString.Invariant(text));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Write(GeoJsonFile file, Tile tile)
    {
        _cells.Describe(tile);
        for (int i = 0; i < tile.Count; i++)
        {
            var (column, row) = (_cells.Column.Span[i], _cells.Row.Span[i]);
            var x = _columns[column] ??= new ColumnText(_grid, column);
            var y = _row = _row?.Row == row ? _row : new RowText(_grid, row);
            _length = 0;
            Put(x.Opening).Put(y.Number);
            if (_grid.Projection is null)
                Put(x.Lon).Put(y.LatAndArea);
            else
                Put(_cells.Lon.Span[i])
                    .Put(",\"lat\":"u8)
                    .Put(_cells.Lat.Span[i])
                    .Put(",\"area_m2\":"u8)
                    .Put(_cells.Area.Span[i]);
            for (int p = 0; p < _amounts.Length; p++)
                Put(_amounts[p].Of(tile[p].Span[i]));
            if (x.IsBox)
                Put("},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":[["u8)
                    .Put(x.West)
                    .Put(y.South)
                    .Put(x.East)
                    .Put(y.South)
                    .Put(x.East)
                    .Put(y.North)
                    .Put(x.West)
                    .Put(y.North)
                    .Put(x.West)
                    .Put(y.South.AsSpan(..^1))
                    .Put("]]}}"u8);
            else
                PutShape(column, row);
            file.Add(_feature.AsSpan(0, _length));
        }
    }

    private void PutShape(int column, int row)
    {
        _shapes.Trace(column, row);
        Put(
            _shapes.Parts == 1
                ? "},\"geometry\":{\"type\":\"Polygon\",\"coordinates\":"u8
                : "},\"geometry\":{\"type\":\"MultiPolygon\",\"coordinates\":["u8
        );
        for (int part = 0; part < _shapes.Parts; part++)
        {
            var ring = _shapes[part];
            for (int i = 0; i < ring.Length; i++)
                Put(
                        i > 0 ? "],["u8
                        : part > 0 ? ",[[["u8
                        : "[[["u8
                    )
                    .Put(ring[i].Lon)
                    .Put(","u8)
                    .Put(ring[i].Lat);
            Put("]]]"u8);
        }
        Put(_shapes.Parts == 1 ? "}}"u8 : "]}}"u8);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private GridGeoJson Put(ReadOnlySpan<byte> text)
    {
        if (_length + text.Length > _feature.Length)
            Array.Resize(ref _feature, 2 * (_length + text.Length));
        text.CopyTo(_feature.AsSpan(_length));
        _length += text.Length;
        return this;
    }

    private GridGeoJson Put(double number)
    {
        Span<byte> text = stackalloc byte[32];
        number.TryFormat(text, out int length, default, CultureInfo.InvariantCulture);
        return Put(text[..length]);
    }

    /// <summary>A position is a side of the column followed by a side of the row.</summary>
    private sealed class ColumnText
    {
        public ColumnText(Grid grid, int column)
        {
            Opening = Utf8($"{{\"type\":\"Feature\",\"properties\":{{\"col\":{column},\"row\":");
            if (grid.Projection is not null)
                return;
            var (west, east) = CellShapes.Sides(grid.X, column);
            (Lon, West, East, IsBox) = (
                Utf8($"{grid.X.Centre(column)}"),
                Utf8($"[{west},"),
                Utf8($"[{east},"),
                west < east
            );
        }

        public byte[] Opening { get; }

        public byte[] Lon { get; } = [];

        public byte[] West { get; } = [];

        public byte[] East { get; } = [];

        public bool IsBox { get; }
    }

    private sealed class RowText(Grid grid, int row)
    {
        public int Row => row;

        public byte[] Number { get; } = Utf8($"{row},\"lon\":");

        public byte[] LatAndArea { get; } = Utf8($",\"lat\":{grid.Y.Centre(row)},\"area_m2\":{grid.Area(0, row)}");

        public byte[] South { get; } = Utf8($"{grid.Y.Edges[row]}],");

        public byte[] North { get; } = Utf8($"{grid.Y.Edges[row + 1]}],");
    }

    /// <summary>A pollutant's property, holding the text of its last value.</summary>
    private sealed class Amount(string name)
    {
        private const int LongestNumber = 32;

        private readonly byte[] _text =
        [
            .. ",\""u8,
            .. JsonEncodedText.Encode(name, GeoJsonFile.Encoder).EncodedUtf8Bytes,
            .. "\":"u8,
            .. new byte[LongestNumber],
        ];
        private double _kg = double.NaN;
        private int _digits;

        public ReadOnlySpan<byte> Of(double kg)
        {
            if (kg != _kg)
                (_kg = kg).TryFormat(_text.AsSpan(^LongestNumber), out _digits, default, CultureInfo.InvariantCulture);
            return _text.AsSpan(0, _text.Length - LongestNumber + _digits);
        }
    }
}
