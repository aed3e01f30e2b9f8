using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Inventory.Formats.GeoJson;

/// <summary>Streams an RFC 7946 feature collection, one feature a line.</summary>
internal sealed class GeoJsonWriter : IDisposable
{
    private const int DrainAboveBytes = 1 << 16;

    private readonly Stream _stream;
    private readonly ArrayBufferWriter<byte> _buffer = new(2 * DrainAboveBytes);
    private bool _hasFeature;

    public GeoJsonWriter(Stream stream)
    {
        _stream = stream;
        Json = new Utf8JsonWriter(_buffer, new JsonWriterOptions { SkipValidation = true, Encoder = Encoder });
        _buffer.Write("""{"type":"FeatureCollection","features":["""u8);
    }

    /// <summary>Leaves every script readable, and still escapes what HTML or a terminal could act on.</summary>
    public static JavaScriptEncoder Encoder { get; } = JavaScriptEncoder.Create(UnicodeRanges.All);

    /// <summary>Between <see cref="Begin"/> and <see cref="End"/>, takes the feature's properties.</summary>
    public Utf8JsonWriter Json { get; }

    /// <summary>Adds a feature that is already JSON.</summary>
    public void Add(ReadOnlySpan<byte> feature)
    {
        StartLine();
        _buffer.Write(feature);
    }

    public void Begin()
    {
        StartLine();
        Json.WriteStartObject();
        Json.WriteString("type"u8, "Feature"u8);
        Json.WriteStartObject("properties"u8);
    }

    /// <summary>Closes the feature's properties, and gives it its shape.</summary>
    /// <param name="polygons">
    /// Each is its rings as x, y pairs: the shell anticlockwise, then the holes clockwise.
    /// </param>
    public void End(ReadOnlySpan<double[][]> polygons)
    {
        Json.WriteEndObject();
        WriteGeometry(polygons);
        Json.WriteEndObject();

        Json.Flush();
        Json.Reset();
    }

    public void Complete()
    {
        _buffer.Write("\n]}\n"u8);
        Drain();
    }

    public void Dispose() => Json.Dispose();

    private void StartLine()
    {
        if (_buffer.WrittenCount > DrainAboveBytes)
            Drain();

        _buffer.Write(_hasFeature ? ",\n"u8 : "\n"u8);
        _hasFeature = true;
    }

    private void WriteGeometry(ReadOnlySpan<double[][]> polygons)
    {
        Json.WriteStartObject("geometry"u8);
        if (polygons.Length == 1)
        {
            Json.WriteString("type"u8, "Polygon"u8);
            Json.WritePropertyName("coordinates"u8);
            WritePolygon(polygons[0]);
        }
        else
        {
            Json.WriteString("type"u8, "MultiPolygon"u8);
            Json.WriteStartArray("coordinates"u8);
            foreach (double[][] polygon in polygons)
                WritePolygon(polygon);
            Json.WriteEndArray();
        }
        Json.WriteEndObject();
    }

    private void WritePolygon(double[][] rings)
    {
        Json.WriteStartArray();
        foreach (double[] ring in rings)
            WriteRing(ring);
        Json.WriteEndArray();
    }

    private void WriteRing(double[] ring)
    {
        Json.WriteStartArray();
        for (int i = 0; i < ring.Length; i += 2)
        {
            Json.WriteStartArray();
            Json.WriteNumberValue(ring[i]);
            Json.WriteNumberValue(ring[i + 1]);
            Json.WriteEndArray();
        }
        Json.WriteEndArray();
    }

    private void Drain()
    {
        _stream.Write(_buffer.WrittenSpan);
        _buffer.ResetWrittenCount();
    }
}
