using System.Buffers;
using System.Text.Json.Nodes;
using Inventory.Formats.Json;
using Inventory.Quantities;
using NetTopologySuite.Geometries;
using Parquet.Schema;

namespace Inventory.Formats.Parquet;

/// <summary>
/// What GeoParquet 1.1 adds to a table: shapes as well-known binary, a box around each, and the footer's account of
/// them.
/// </summary>
internal sealed class GeometryColumns
{
    private const string ShapeColumn = "geometry";
    private const string BoxColumn = "bbox";

    private static readonly string[] SideNames = ["xmin", "ymin", "xmax", "ymax"];

    private readonly WkbBuffer _wkb = new();
    private readonly ArrayBufferWriter<double>[] _sides = [new(), new(), new(), new()];
    private readonly Envelope _shapeBounds = new();
    private readonly Envelope _fileBounds = new();
    private bool _hasPolygon;
    private bool _hasMultiPolygon;

    public static string[] Names { get; } = [ShapeColumn, BoxColumn];

    public static Field[] Fields() =>
        [
            new DataField<byte[]>(ShapeColumn),
            new StructField(BoxColumn, [.. SideNames.Select(side => new DataField<double>(side))]),
        ];

    /// <summary>Starts a row's shape. Its polygons follow, each with its rings, and then <see cref="End"/>.</summary>
    public void Begin(int polygons)
    {
        _wkb.StartShape();
        _shapeBounds.SetToNull();
        if (polygons == 1)
        {
            _hasPolygon = true;
        }
        else
        {
            _hasMultiPolygon = true;
            _wkb.MultiPolygon(polygons);
        }
    }

    public void Polygon(int rings) => _wkb.Polygon(rings);

    /// <summary>Closed: a shell anticlockwise, a hole clockwise.</summary>
    public void Ring(ReadOnlySpan<LonLat> ring)
    {
        _wkb.Ring(ring);
        foreach (var point in ring)
            _shapeBounds.ExpandToInclude(point.Lon, point.Lat);
    }

    public void End()
    {
        _fileBounds.ExpandToInclude(_shapeBounds);
        ReadOnlySpan<double> sides = [_shapeBounds.MinX, _shapeBounds.MinY, _shapeBounds.MaxX, _shapeBounds.MaxY];
        for (int i = 0; i < sides.Length; i++)
            _sides[i].Write(sides.Slice(i, 1));
    }

    /// <summary>Writes the shapes gathered so far as the last columns of a row group, and forgets them.</summary>
    public void Write(ParquetFile file)
    {
        file.WritePresent(_wkb.Shapes());
        _wkb.Clear();

        foreach (var side in _sides)
        {
            file.WritePresent(side.WrittenMemory);
            side.ResetWrittenCount();
        }
    }

    /// <summary>No crs is stated, which means WGS 84 longitude and latitude.</summary>
    public Dictionary<string, string> Metadata()
    {
        var geo = new JsonObject
        {
            ["version"] = "1.1.0",
            ["primary_column"] = ShapeColumn,
            ["columns"] = new JsonObject { [ShapeColumn] = ShapeColumnMetadata() },
        };
        return new() { ["geo"] = geo.ToJsonString() };
    }

    private static JsonObject PathsToSides()
    {
        var paths = new JsonObject();
        foreach (string side in SideNames)
            paths[side] = new JsonArray(BoxColumn, side);

        return paths;
    }

    private JsonObject ShapeColumnMetadata()
    {
        var column = new JsonObject
        {
            ["encoding"] = "WKB",
            ["geometry_types"] = GeometryTypes().ToJsonArray(),
            ["orientation"] = "counterclockwise",
            ["covering"] = new JsonObject { ["bbox"] = PathsToSides() },
        };
        if (!_fileBounds.IsNull)
            column["bbox"] = new JsonArray(_fileBounds.MinX, _fileBounds.MinY, _fileBounds.MaxX, _fileBounds.MaxY);

        return column;
    }

    private IEnumerable<string> GeometryTypes()
    {
        if (_hasPolygon)
            yield return "Polygon";
        if (_hasMultiPolygon)
            yield return "MultiPolygon";
    }
}
