using System.Buffers;
using Inventory.Quantities;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Inventory.Formats.Parquet;

/// <summary>Shapes as little-endian well-known binary, one after another in a buffer that is used again.</summary>
internal sealed class WkbBuffer
{
    private const byte LittleEndian = 1;
    private const int PolygonCode = 3;
    private const int MultiPolygonCode = 6;
    private const int HeaderBytes = 1 + sizeof(int) + sizeof(int);
    private const int PointBytes = 2 * sizeof(double);

    private readonly ArrayBufferWriter<byte> _bytes = new();
    private readonly List<int> _starts = [];
    private readonly ArrayBufferWriter<ReadOnlyMemory<byte>> _shapes = new();

    public void StartShape() => _starts.Add(_bytes.WrittenCount);

    public void MultiPolygon(int polygons) => WriteHeader(MultiPolygonCode, polygons);

    public void Polygon(int rings) => WriteHeader(PolygonCode, rings);

    public void Ring(ReadOnlySpan<LonLat> ring)
    {
        int length = sizeof(int) + (PointBytes * ring.Length);
        var bytes = _bytes.GetSpan(length);
        WriteInt32LittleEndian(bytes, ring.Length);
        for (int i = 0; i < ring.Length; i++)
        {
            int at = sizeof(int) + (PointBytes * i);
            WriteDoubleLittleEndian(bytes[at..], ring[i].Lon);
            WriteDoubleLittleEndian(bytes[(at + sizeof(double))..], ring[i].Lat);
        }
        _bytes.Advance(length);
    }

    /// <summary>The bytes of each shape, which hold until more is written.</summary>
    public ReadOnlyMemory<ReadOnlyMemory<byte>> Shapes()
    {
        int count = _starts.Count;
        var shapes = _shapes.GetMemory(count)[..count];
        for (int i = 0; i < count; i++)
        {
            int end = i + 1 < count ? _starts[i + 1] : _bytes.WrittenCount;
            shapes.Span[i] = _bytes.WrittenMemory[_starts[i]..end];
        }
        return shapes;
    }

    public void Clear()
    {
        _starts.Clear();
        _bytes.ResetWrittenCount();
    }

    private void WriteHeader(int type, int members)
    {
        var bytes = _bytes.GetSpan(HeaderBytes);
        bytes[0] = LittleEndian;
        WriteInt32LittleEndian(bytes[1..], type);
        WriteInt32LittleEndian(bytes[(1 + sizeof(int))..], members);
        _bytes.Advance(HeaderBytes);
    }
}
