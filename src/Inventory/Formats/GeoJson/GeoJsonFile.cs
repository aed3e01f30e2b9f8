using System.Buffers;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;

namespace Inventory.Formats.GeoJson;

/// <summary>Streams an RFC 7946 feature collection, one feature a line.</summary>
internal sealed class GeoJsonFile : IDisposable
{
    private readonly Stream _stream;
    private readonly ArrayBufferWriter<byte> _buffer = new(1 << 17);
    private bool _any;

    public GeoJsonFile(Stream stream)
    {
        _stream = stream;
        Json = new Utf8JsonWriter(_buffer, new JsonWriterOptions { SkipValidation = true, Encoder = Encoder });
        _buffer.Write("{\"type\":\"FeatureCollection\",\"features\":["u8);
    }

    /// <summary>Leaves every script readable, and still escapes what HTML or a terminal could act on.</summary>
    public static JavaScriptEncoder Encoder { get; } = JavaScriptEncoder.Create(UnicodeRanges.All);

    /// <summary>Between <see cref="Begin"/> and <see cref="End"/>, takes the feature's properties.</summary>
    public Utf8JsonWriter Json { get; }

    /// <summary>Adds a feature that is already JSON.</summary>
    public void Add(ReadOnlySpan<byte> feature)
    {
        NewLine();
        _buffer.Write(feature);
    }

    public void Begin()
    {
        NewLine();
        Json.WriteStartObject();
        Json.WriteString("type"u8, "Feature"u8);
        Json.WriteStartObject("properties"u8);
    }

    /// <param name="polygons">Each is its rings as x, y pairs: the shell anticlockwise, then the holes clockwise.</param>
    public void End(ReadOnlySpan<double[][]> polygons)
    {
        bool several = polygons.Length != 1;
        Json.WriteEndObject();
        Json.WriteStartObject("geometry"u8);
        Json.WriteString("type"u8, several ? "MultiPolygon"u8 : "Polygon"u8);
        Json.WritePropertyName("coordinates"u8);
        if (several)
            Json.WriteStartArray();
        foreach (var rings in polygons)
            WriteRings(rings);
        if (several)
            Json.WriteEndArray();
        Json.WriteEndObject();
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

    private void NewLine()
    {
        if (_buffer.WrittenCount > 1 << 16)
            Drain();
        _buffer.Write(_any ? ",\n"u8 : "\n"u8);
        _any = true;
    }

    private void WriteRings(double[][] rings)
    {
        Json.WriteStartArray();
        foreach (double[] ring in rings)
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
        Json.WriteEndArray();
    }

    private void Drain()
    {
        _stream.Write(_buffer.WrittenSpan);
        _buffer.ResetWrittenCount();
    }
}
