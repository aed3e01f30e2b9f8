using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Formats.NetCdf;

/// <summary>
/// Writes netCDF's 64-bit offset format (CDF-2) to an empty, seekable stream. Define everything, write slabs, then <see cref="Complete"/>.
/// What is never written is zero. Slabs may come in any order, and need no seek if they come in the file's:
/// the fixed variables as defined, then record 0 of each record variable as defined, then record 1.
/// </summary>
internal sealed class NetCdfWriter(Stream stream)
{
    /// <summary>The most that a variable, or one record of it, can hold.</summary>
    public const long MostBytes = (1L << 32) - 4;

    private readonly NetCdfHeader _header = new();
    private readonly byte[] _buffer = GC.AllocateUninitializedArray<byte>(1 << 18);
    private long _bufferStart,
        _streamPosition;
    private int _buffered;
    private bool _defined;

    /// <summary>Adds a global attribute: a string, an int, a float, a double, or an array of such numbers.</summary>
    public NetCdfWriter With(string name, object value)
    {
        Defining().Attributes.Add((name, value));
        return this;
    }

    public NetCdfDimension Dimension(string name, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(length);
        return Defining().Add(name, length, isUnlimited: false);
    }

    /// <summary>The dimension of the records. There is at most one, and it comes first in a variable.</summary>
    public NetCdfDimension Unlimited(string name, int records) => Defining().Add(name, records, isUnlimited: true);

    /// <typeparam name="T">int, float, double, or byte for netCDF's char.</typeparam>
    /// <exception cref="InputException">It is too large for the format.</exception>
    public NetCdfOutputVariable<T> Variable<T>(string name, params NetCdfDimension[] dimensions)
        where T : unmanaged
    {
        var variable = new NetCdfOutputVariable<T>(name, dimensions);
        Defining().Add(variable);
        return variable;
    }

    /// <summary>Writes neighbouring values, the last dimension running fastest. The first call ends the definitions.</summary>
    /// <param name="variable">One of this file's.</param>
    /// <param name="values">They stay within one record.</param>
    /// <param name="record">0 for a variable without the unlimited dimension.</param>
    /// <param name="offset">The number of values before the slab in its record, such as row × columns.</param>
    public void Write<T>(NetCdfOutputVariable<T> variable, ReadOnlySpan<T> values, int record = 0, long offset = 0)
        where T : unmanaged
    {
        if (
            (uint)record >= (variable.HasRecords ? _header.Records : 1)
            || offset < 0
            || offset + values.Length > variable.Count
        )
            throw new ArgumentOutOfRangeException(nameof(values), $"The slab lies outside {variable.Name}.");
        EndDefinitions();
        MoveTo(variable.Begin + (record * _header.RecordBytes) + (offset * Unsafe.SizeOf<T>()));
        Append(values);
    }

    public void Complete()
    {
        EndDefinitions();
        Drain();
        if (stream.Length < _header.FileBytes)
            stream.SetLength(_header.FileBytes);
    }

    /// <summary>Copies values of 1, 4 or 8 bytes into the file's byte order, a vector at a time.</summary>
    internal static void ToBigEndian<T>(ReadOnlySpan<T> values, Span<byte> bytes)
        where T : unmanaged
    {
        if (Unsafe.SizeOf<T>() == 1 || !BitConverter.IsLittleEndian)
            MemoryMarshal.AsBytes(values).CopyTo(bytes);
        else if (Unsafe.SizeOf<T>() == 4)
            BinaryPrimitives.ReverseEndianness(
                MemoryMarshal.Cast<T, int>(values),
                MemoryMarshal.Cast<byte, int>(bytes)
            );
        else
            BinaryPrimitives.ReverseEndianness(
                MemoryMarshal.Cast<T, long>(values),
                MemoryMarshal.Cast<byte, long>(bytes)
            );
    }

    private NetCdfHeader Defining() =>
        _defined ? throw new InvalidOperationException("Definitions must come before the first values.") : _header;

    private void EndDefinitions()
    {
        if (_defined)
            return;
        _defined = true;
        Append<byte>(_header.LayOut());
    }

    /// <summary>The padding after text is written out, since skipping it would cost a seek in every record.</summary>
    private void MoveTo(long position)
    {
        long end = _bufferStart + _buffered,
            gap = position - end;
        if (gap == 0)
            return;
        if (gap is > 0 and < 4 && _header.IsPadding(end))
        {
            Append("\0\0\0"u8[..(int)gap]);
            return;
        }
        Drain();
        _bufferStart = position;
    }

    private void Append<T>(ReadOnlySpan<T> values)
        where T : unmanaged
    {
        while (true)
        {
            int count = Math.Min(values.Length, (_buffer.Length - _buffered) / Unsafe.SizeOf<T>());
            ToBigEndian(values[..count], _buffer.AsSpan(_buffered));
            _buffered += count * Unsafe.SizeOf<T>();
            values = values[count..];
            if (values.IsEmpty)
                return;
            Drain();
        }
    }

    private void Drain()
    {
        if (_buffered == 0)
            return;
        if (_streamPosition != _bufferStart)
            stream.Position = _bufferStart;
        stream.Write(_buffer, 0, _buffered);
        _streamPosition = _bufferStart += _buffered;
        _buffered = 0;
    }
}
