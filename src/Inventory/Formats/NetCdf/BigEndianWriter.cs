using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Formats.NetCdf;

/// <summary>
/// Writes values of 1, 4 or 8 bytes, big-endian and through a buffer, to a stream that is at its start.
/// It seeks only where the values do not follow one another.
/// </summary>
internal sealed class BigEndianWriter(Stream stream)
{
    private readonly byte[] _buffer = GC.AllocateUninitializedArray<byte>(1 << 18);
    private int _buffered;

    /// <summary>Where in the stream the buffer's first byte belongs.</summary>
    private long _bufferStart;
    private long _streamPosition;

    /// <summary>Where the next value will go.</summary>
    public long Position => _bufferStart + _buffered;

    /// <summary>Copies values into big-endian order, a vector at a time.</summary>
    public static void Encode<T>(ReadOnlySpan<T> values, Span<byte> bytes)
        where T : unmanaged
    {
        if (Unsafe.SizeOf<T>() == 1 || !BitConverter.IsLittleEndian)
        {
            MemoryMarshal.AsBytes(values).CopyTo(bytes);
        }
        else if (Unsafe.SizeOf<T>() == sizeof(int))
        {
            var ints = MemoryMarshal.Cast<T, int>(values);
            BinaryPrimitives.ReverseEndianness(ints, MemoryMarshal.Cast<byte, int>(bytes));
        }
        else
        {
            var longs = MemoryMarshal.Cast<T, long>(values);
            BinaryPrimitives.ReverseEndianness(longs, MemoryMarshal.Cast<byte, long>(bytes));
        }
    }

    public void Write<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        while (true)
        {
            int room = (_buffer.Length - _buffered) / Unsafe.SizeOf<T>();
            int count = Math.Min(values.Length, room);
            Encode(values[..count], _buffer.AsSpan(_buffered));
            _buffered += count * Unsafe.SizeOf<T>();
            values = values[count..];
            if (values.IsEmpty)
                return;

            Drain();
        }
    }

    public void MoveTo(long position)
    {
        if (position == Position)
            return;

        Drain();
        _bufferStart = position;
    }

    /// <summary>Hands what is buffered to the stream.</summary>
    public void Drain()
    {
        if (_buffered == 0)
            return;

        if (_streamPosition != _bufferStart)
            stream.Position = _bufferStart;
        stream.Write(_buffer, 0, _buffered);
        _bufferStart += _buffered;
        _streamPosition = _bufferStart;
        _buffered = 0;
    }
}
