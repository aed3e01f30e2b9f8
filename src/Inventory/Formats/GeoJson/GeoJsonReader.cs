using System.Text;
using System.Text.Json;
using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Formats.Text;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;

namespace Inventory.Formats.GeoJson;

/// <summary>Reads GeoJSON in one pass, keeping each feature's line for messages and counting vertices against the limit.</summary>
internal sealed class GeoJsonReader(byte[] json, string file)
{
    private static readonly GeometryFactory Shapes = GeometryFactory.Default;

    private readonly List<Feature> _features = [];
    private (long Offset, int Line) _place = (0, 1);
    private int _vertices;

    /// <summary>Files from before RFC 7946 may state a system in a `crs` member.</summary>
    public static FeatureLayer Read(byte[] bytes, string file)
    {
        bool plain = bytes is [(byte)'{', not 0, ..] && System.Text.Unicode.Utf8.IsValid(bytes);
        byte[] json = plain ? bytes : Encoding.UTF8.GetBytes(TextDecoding.Unicode(bytes, file));
        if (!json.AsSpan().Contains((byte)'\n'))
            json.AsSpan().Replace((byte)'\r', (byte)'\n');
        return new GeoJsonReader(json, file).Read();
    }

    private FeatureLayer Read()
    {
        var reader = new Utf8JsonReader(
            json,
            new JsonReaderOptions
            {
                MaxDepth = Limits.Nesting,
                AllowTrailingCommas = true,
                CommentHandling = JsonCommentHandling.Skip,
            }
        );
        try
        {
            reader.Read();
            var root = ReadObject(ref reader);
            reader.Read();
            if (root is { Type: "FeatureCollection", HasFeatures: false })
                throw new InputException(
                    root.Origin,
                    "This FeatureCollection has no list called \"features\". Export the file again as GeoJSON."
                );
            if (!root.HasFeatures)
                _features.Add(FeatureOf(root));
            return new FeatureLayer(_features, root.Crs);
        }
        catch (JsonException e)
        {
            string cause = e.Message.Split(" LineNumber:")[0];
            throw new InputException(
                new Origin(file, (int)(e.LineNumber ?? 0) + 1),
                $"This is not valid JSON: {cause} Export the file again as GeoJSON."
            );
        }
        catch (Exception e)
            when (e is InvalidOperationException or InvalidCastException or FormatException or ArgumentException)
        {
            throw new InputException(
                At(reader.TokenStartIndex),
                $"This is not valid GeoJSON: {(e is FormatException ? e.Message : "a geometry is malformed.")} Export the file again."
            );
        }
    }

    /// <summary>Members may come in any order, so an object is gathered before its type is looked at.</summary>
    private Members ReadObject(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
            throw new FormatException("an object in braces was expected.");
        var members = new Members(At(reader.TokenStartIndex));
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string name = reader.GetString()!;
            reader.Read();
            switch (reader.TokenType == JsonTokenType.Null ? "" : name)
            {
                case "type":
                    members.Type = reader.GetString()!;
                    break;
                case "id":
                    members.Properties.TryAdd("id", Text(JsonElement.ParseValue(ref reader)));
                    break;
                case "properties":
                    foreach (var property in JsonElement.ParseValue(ref reader).EnumerateObject())
                        members.Properties[property.Name] = Text(property.Value);
                    break;
                case "crs":
                    members.Crs = CrsOf(JsonElement.ParseValue(ref reader));
                    break;
                case "coordinates":
                    members.Coordinates = ReadCoordinates(ref reader);
                    break;
                case "geometry":
                    members.Parts.Add(GeometryOf(ReadObject(ref reader)));
                    break;
                case "geometries":
                    while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                        members.Parts.Add(GeometryOf(ReadObject(ref reader)));
                    break;
                case "features":
                    members.HasFeatures =
                        reader.TokenType == JsonTokenType.StartArray
                            ? true
                            : throw new FormatException("\"features\" must be a list in square brackets.");
                    while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
                        _features.Add(FeatureOf(ReadObject(ref reader)));
                    break;
                default:
                    reader.Skip();
                    break;
            }
        }
        return members;
    }

    /// <summary>A coordinate, or a list of what this returns.</summary>
    private object ReadCoordinates(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
            throw new FormatException("coordinates must be numbers in square brackets.");
        var items = new List<object>();
        while (reader.Read() && reader.TokenType is not (JsonTokenType.EndArray or JsonTokenType.Number))
            items.Add(ReadCoordinates(ref reader));
        if (reader.TokenType == JsonTokenType.EndArray)
            return items;

        if (++_vertices > Limits.Vertices)
            throw VectorFile.TooManyVertices(At(reader.TokenStartIndex));
        double x = reader.GetDouble(),
            y = reader.Read() ? reader.GetDouble() : 0;
        while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            reader.Skip();
        return items.Count == 0 && double.IsFinite(x + y)
            ? new Coordinate(x, y)
            : throw new FormatException("a position must be two finite numbers.");
    }

    /// <summary>A member of any other form, such as a link, is passed on as it stands, to be refused by name.</summary>
    private static string CrsOf(JsonElement crs) =>
        Text(
            crs.ValueKind == JsonValueKind.Object
            && crs.TryGetProperty("properties", out var properties)
            && (properties.TryGetProperty("name", out var name) || properties.TryGetProperty("code", out name))
                ? name
                : crs
        );

    private static Feature FeatureOf(Members members) =>
        new(
            members.Type == "Feature" ? members.Parts.FirstOrDefault() : GeometryOf(members),
            members.Properties,
            members.Origin
        );

    private static Geometry GeometryOf(Members members) =>
        members.Type switch
        {
            "Point" => members.Coordinates is Coordinate point ? Shapes.CreatePoint(point) : Shapes.CreatePoint(),
            "MultiPoint" => Shapes.CreateMultiPointFromCoords(Line(members.Coordinates)),
            "LineString" => Shapes.CreateLineString(Line(members.Coordinates)),
            "MultiLineString" => Shapes.CreateMultiLineString([
                .. ((List<object>)members.Coordinates).Select(line => Shapes.CreateLineString(Line(line))),
            ]),
            "Polygon" => PolygonOf(members.Coordinates),
            "MultiPolygon" => Shapes.CreateMultiPolygon([.. ((List<object>)members.Coordinates).Select(PolygonOf)]),
            "GeometryCollection" => Shapes.CreateGeometryCollection([.. members.Parts]),
            _ => throw new FormatException(
                members.Type == ""
                    ? "an object has no \"type\"."
                    : $"{Wording.Quote(members.Type)} is not a GeoJSON type."
            ),
        };

    private static Polygon PolygonOf(object coordinates)
    {
        var rings = ((List<object>)coordinates)
            .Select(Line)
            .Where(ring => ring.Length > 0)
            .Select(Repair.Closed)
            .ToArray();
        return rings.Length == 0 ? Shapes.CreatePolygon() : Shapes.CreatePolygon(rings[0], rings[1..]);
    }

    private static Coordinate[] Line(object coordinates) => [.. ((List<object>)coordinates).Cast<Coordinate>()];

    private static string Text(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!.Trim(),
            JsonValueKind.Null => "",
            _ => value.GetRawText() is var raw && raw.EndsWith(".0", StringComparison.Ordinal) ? raw[..^2] : raw,
        };

    private Origin At(long offset)
    {
        _place = (offset, _place.Line + json.AsSpan((int)_place.Offset..(int)offset).Count((byte)'\n'));
        return new Origin(file, _place.Line);
    }

    private sealed class Members(Origin origin)
    {
        public Origin Origin => origin;

        public string Type { get; set; } = "";

        public string? Crs { get; set; }

        public bool HasFeatures { get; set; }

        public object Coordinates { get; set; } = new List<object>();

        public List<Geometry> Parts { get; } = [];

        public Dictionary<string, string> Properties { get; } = [];
    }
}
