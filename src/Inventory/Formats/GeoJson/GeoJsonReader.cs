using System.Text;
using System.Text.Json;
using System.Text.Unicode;
using Inventory.Diagnostics;
using Inventory.Formats.Features;
using Inventory.Formats.Text;
using NetTopologySuite.Geometries;

namespace Inventory.Formats.GeoJson;

/// <summary>
/// Reads GeoJSON in one pass, keeping each feature's line for messages and counting vertices against the limit.
/// </summary>
internal sealed class GeoJsonReader(byte[] json, string file)
{
    private readonly List<Feature> _features = [];
    private readonly VertexCount _vertices = new();
    private int _linesCountedTo;
    private int _line = 1;

    public static FeatureLayer Read(byte[] bytes, string file)
    {
        bool isPlainUtf8 = bytes is [(byte)'{', not 0, ..] && Utf8.IsValid(bytes);
        byte[] json = isPlainUtf8 ? bytes : Encoding.UTF8.GetBytes(TextDecoding.Unicode(bytes, file));

        // Lines are counted by their line feeds, and some files end them with a carriage return alone.
        if (!json.AsSpan().Contains((byte)'\n'))
            json.AsSpan().Replace((byte)'\r', (byte)'\n');

        return new GeoJsonReader(json, file).Read();
    }

    private FeatureLayer Read()
    {
        var options = new JsonReaderOptions
        {
            MaxDepth = Limits.Nesting,
            AllowTrailingCommas = true,
            CommentHandling = JsonCommentHandling.Skip,
        };
        var reader = new Utf8JsonReader(json, options);
        try
        {
            return ReadLayer(ref reader);
        }
        catch (JsonException e)
        {
            string cause = e.Message.Split(" LineNumber:")[0];
            throw new InputException(
                new Origin(file, (int)(e.LineNumber ?? 0) + 1),
                $"This is not valid JSON: {cause} Export the file again as GeoJSON."
            );
        }
        catch (Exception e) when (IsMalformedGeoJson(e))
        {
            string cause = e is FormatException ? e.Message : "a geometry is malformed.";
            throw new InputException(
                AdvanceTo(reader.TokenStartIndex),
                $"This is not valid GeoJSON: {cause} Export the file again."
            );
        }
    }

    private FeatureLayer ReadLayer(ref Utf8JsonReader reader)
    {
        reader.Read();
        var root = ReadObject(ref reader);

        // Throws if anything follows the root.
        reader.Read();

        if (root is { Type: "FeatureCollection", HasFeatures: false })
        {
            throw new InputException(
                root.Origin,
                "This FeatureCollection has no list called \"features\". Export the file again as GeoJSON."
            );
        }

        if (!root.HasFeatures)
            _features.Add(root.ToFeature());

        return new FeatureLayer(_features, root.Crs);
    }

    private GeoJsonObject ReadObject(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartObject)
            throw new FormatException("an object in braces was expected.");

        var gathered = new GeoJsonObject(AdvanceTo(reader.TokenStartIndex));
        while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
        {
            string? name = reader.GetString();
            reader.Read();
            if (reader.TokenType != JsonTokenType.Null)
                ReadMember(ref reader, name, gathered);
        }
        return gathered;
    }

    private void ReadMember(ref Utf8JsonReader reader, string? name, GeoJsonObject owner)
    {
        switch (name)
        {
            case "type":
                owner.Type = reader.GetString() ?? "";
                break;
            case "id":
                owner.Properties.TryAdd("id", TextOf(JsonElement.ParseValue(ref reader)));
                break;
            case "properties":
                foreach (var property in JsonElement.ParseValue(ref reader).EnumerateObject())
                    owner.Properties[property.Name] = TextOf(property.Value);
                break;
            case "crs":
                owner.Crs = CrsOf(JsonElement.ParseValue(ref reader));
                break;
            case "coordinates":
                owner.Coordinates = ReadCoordinates(ref reader);
                break;
            case "geometry":
                owner.Geometries.Add(ReadObject(ref reader).ToGeometry());
                break;
            case "geometries":
                while (MoveToNextItem(ref reader))
                    owner.Geometries.Add(ReadObject(ref reader).ToGeometry());
                break;
            case "features":
                owner.HasFeatures = true;
                ReadFeatures(ref reader);
                break;
            default:
                reader.Skip();
                break;
        }
    }

    private void ReadFeatures(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
            throw new FormatException("\"features\" must be a list in square brackets.");

        while (MoveToNextItem(ref reader))
            _features.Add(ReadObject(ref reader).ToFeature());
    }

    /// <summary>A <see cref="Coordinate"/>, or a list of what this returns.</summary>
    private object ReadCoordinates(ref Utf8JsonReader reader)
    {
        if (reader.TokenType != JsonTokenType.StartArray)
            throw new FormatException("coordinates must be numbers in square brackets.");

        var items = new List<object>();
        while (MoveToNextItem(ref reader) && reader.TokenType != JsonTokenType.Number)
            items.Add(ReadCoordinates(ref reader));

        if (reader.TokenType == JsonTokenType.EndArray)
            return items;

        var position = ReadPosition(ref reader);
        if (items.Count > 0 || !double.IsFinite(position.X + position.Y))
            throw new FormatException("a position must be two finite numbers.");

        return position;
    }

    /// <summary>From its first number to its closing bracket, passing over a height or a measure.</summary>
    private Coordinate ReadPosition(ref Utf8JsonReader reader)
    {
        _vertices.Add(1);
        if (_vertices.IsOverLimit)
            throw VertexCount.TooMany(AdvanceTo(reader.TokenStartIndex));

        double x = reader.GetDouble();
        double y = reader.Read() ? reader.GetDouble() : 0;
        while (MoveToNextItem(ref reader))
            reader.Skip();

        return new Coordinate(x, y);
    }

    /// <summary>The place of a byte, which must not lie before the last one asked for.</summary>
    private Origin AdvanceTo(long offset)
    {
        _line += json.AsSpan(_linesCountedTo..(int)offset).Count((byte)'\n');
        _linesCountedTo = (int)offset;
        return new Origin(file, _line);
    }

    private static bool MoveToNextItem(ref Utf8JsonReader reader) =>
        reader.Read() && reader.TokenType != JsonTokenType.EndArray;

    private static bool IsMalformedGeoJson(Exception e) =>
        e is InvalidOperationException or InvalidCastException or FormatException or ArgumentException;

    /// <summary>
    /// Files from before RFC 7946 may state a system by name or code. A member of any other form, such as a link, is
    /// passed on as it stands, to be refused by name.
    /// </summary>
    private static string CrsOf(JsonElement crs)
    {
        if (crs.ValueKind != JsonValueKind.Object || !crs.TryGetProperty("properties", out var properties))
            return TextOf(crs);

        if (properties.TryGetProperty("name", out var name))
            return TextOf(name);

        return TextOf(properties.TryGetProperty("code", out var code) ? code : crs);
    }

    private static string TextOf(JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.String => value.GetString()!.Trim(),
            JsonValueKind.Null => "",
            _ => WithoutPointZero(value.GetRawText()),
        };

    /// <summary>110000.0 is the id 110000.</summary>
    private static string WithoutPointZero(string raw) =>
        raw.EndsWith(".0", StringComparison.Ordinal) ? raw[..^2] : raw;
}
