using System.Buffers;
using System.Buffers.Binary;
using System.Text.Json.Nodes;
using Inventory.Quantities;
using NetTopologySuite.Geometries;
using Parquet.Schema;

namespace Inventory.Formats.Parquet;

/// <summary>What GeoParquet 1.1 adds to a table: shapes as well-known binary, a box around each, and the footer's account of them.</summary>
internal sealed class GeometryColumns
{
    private const int PolygonCode = 3,
        MultiPolygonCode = 6;

    private static readonly string[] Sides = ["xmin", "ymin", "xmax", "ymax"];

    private readonly ArrayBufferWriter<byte> _wkb = new();
    private readonly List<int> _starts = [];
    private readonly ArrayBufferWriter<double>[] _sides = [new(), new(), new(), new()];
    private readonly ArrayBufferWriter<ReadOnlyMemory<byte>> _shapes = new();
    private readonly Envelope _box = new(),
        _all = new();
    private bool _anySingle,
        _anyMulti;

    public static string[] Names { get; } = ["geometry", "bbox"];

    public static Field[] Fields() =>
        [
            new DataField<byte[]>("geometry"),
            new StructField("bbox", [.. Sides.Select(side => new DataField<double>(side))]),
        ];

    /// <summary>Starts a row's shape. Its polygons follow, each with its rings, and then <see cref="End"/>.</summary>
    public void Begin(int polygons)
    {
        _starts.Add(_wkb.WrittenCount);
        _box.SetToNull();
        if (polygons == 1)
        {
            _anySingle = true;
            return;
        }
        _anyMulti = true;
        Open(MultiPolygonCode, polygons);
    }

    public void Polygon(int rings) => Open(PolygonCode, rings);

    /// <summary>Closed: a shell anticlockwise, a hole clockwise.</summary>
    public void Ring(ReadOnlySpan<LonLat> ring)
    {
        var bytes = _wkb.GetSpan(4 + (16 * ring.Length));
        BinaryPrimitives.WriteInt32LittleEndian(bytes, ring.Length);
        for (int i = 0; i < ring.Length; i++)
        {
            BinaryPrimitives.WriteDoubleLittleEndian(bytes[(4 + (16 * i))..], ring[i].Lon);
            BinaryPrimitives.WriteDoubleLittleEndian(bytes[(12 + (16 * i))..], ring[i].Lat);
            _box.ExpandToInclude(ring[i].Lon, ring[i].Lat);
        }
        _wkb.Advance(4 + (16 * ring.Length));
    }

    public void End()
    {
        _all.ExpandToInclude(_box);
        ReadOnlySpan<double> sides = [_box.MinX, _box.MinY, _box.MaxX, _box.MaxY];
        for (int s = 0; s < sides.Length; s++)
            _sides[s].Write(sides.Slice(s, 1));
    }

    /// <summary>Writes the shapes gathered so far as the last columns of a row group, and forgets them.</summary>
    public void Write(ParquetFile file)
    {
        int count = _starts.Count;
        _starts.Add(_wkb.WrittenCount);
        var shapes = _shapes.GetMemory(count)[..count];
        for (int i = 0; i < count; i++)
            shapes.Span[i] = _wkb.WrittenMemory[_starts[i].._starts[i + 1]];
        file.WritePresent<ReadOnlyMemory<byte>>(shapes);
        foreach (var side in _sides)
        {
            file.WritePresent(side.WrittenMemory);
            side.ResetWrittenCount();
        }
        _starts.Clear();
        _wkb.ResetWrittenCount();
    }

    /// <summary>No crs is stated, which means WGS 84 longitude and latitude.</summary>
    public Dictionary<string, string> Metadata()
    {
        var column = new JsonObject
        {
            ["encoding"] = "WKB",
            ["geometry_types"] = new JsonArray([
                .. new[] { _anySingle ? "Polygon" : null, _anyMulti ? "MultiPolygon" : null }
                    .OfType<string>()
                    .Select(type => (JsonNode)type),
            ]),
            ["orientation"] = "counterclockwise",
            ["covering"] = new JsonObject
            {
                ["bbox"] = new JsonObject(
                    Sides.Select(side => KeyValuePair.Create(side, (JsonNode?)new JsonArray("bbox", side)))
                ),
            },
        };
        if (!_all.IsNull)
            column["bbox"] = new JsonArray(_all.MinX, _all.MinY, _all.MaxX, _all.MaxY);
        return new()
        {
            ["geo"] = new JsonObject
            {
                ["version"] = "1.1.0",
                ["primary_column"] = "geometry",
                ["columns"] = new JsonObject { ["geometry"] = column },
            }.ToJsonString(),
        };
    }

    /// <summary>The mark of little-endian order, the type, and the number of its members.</summary>
    private void Open(int type, int count)
    {
        var bytes = _wkb.GetSpan(9);
        bytes[0] = 1;
        BinaryPrimitives.WriteInt32LittleEndian(bytes[1..], type);
        BinaryPrimitives.WriteInt32LittleEndian(bytes[5..], count);
        _wkb.Advance(9);
    }
}
