using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Inventory.Formats.NetCdf;

/// <summary>A netCDF file of any kind, open for reading. An attribute is a string or an array of doubles.</summary>
internal abstract class NetCdfFile : IDisposable
{
    public abstract IReadOnlyDictionary<string, object> Attributes { get; }

    public abstract IReadOnlyList<NetCdfVariable> Variables { get; }

    public NetCdfVariable? this[string name] => Variables.FirstOrDefault(v => v.Name == name);

    public static bool IsOne(ReadOnlySpan<byte> start) =>
        IsClassic(start) || start.StartsWith((ReadOnlySpan<byte>)[0x89, (byte)'H', (byte)'D', (byte)'F']);

    /// <param name="path">Where the file is.</param>
    /// <param name="name">What messages call it.</param>
    public static NetCdfFile Open(string path, string name)
    {
        var stream = File.OpenRead(path);
        try
        {
            Span<byte> start = stackalloc byte[4];
            if (!stream.CanSeek || !IsOne(start[..stream.ReadAtLeast(start, 4, throwOnEndOfStream: false)]))
                throw new InputException(
                    new Origin(name),
                    "This is not a netCDF file. If it is compressed or in an archive, unpack it first."
                );
            stream.Position = 0;
            return IsClassic(start) ? new ClassicFile(stream, name) : OpenHdf(stream, name);
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>Fills the values of a box of a variable, last dimension fastest, as they are stored: neither unpacked nor masked.</summary>
    public abstract void Read(
        NetCdfVariable variable,
        ReadOnlySpan<int> start,
        ReadOnlySpan<int> count,
        Span<double> values
    );

    public abstract void Dispose();

    /// <summary>The number of values in a box, which must lie within the variable.</summary>
    protected static int Measure(NetCdfVariable variable, ReadOnlySpan<int> start, ReadOnlySpan<int> count)
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(start.Length, variable.Dimensions.Count);
        ArgumentOutOfRangeException.ThrowIfNotEqual(count.Length, variable.Dimensions.Count);
        int total = 1;
        for (int d = 0; d < count.Length; d++)
        {
            ArgumentOutOfRangeException.ThrowIfNegative(start[d]);
            ArgumentOutOfRangeException.ThrowIfNegative(count[d]);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(count[d], variable.Dimensions[d].Length - start[d]);
            total = checked(total * count[d]);
        }
        return total;
    }

    /// <summary>Steps an index through a box, last dimension fastest; false once it has wrapped round to the start.</summary>
    protected static bool Advance(Span<int> index, ReadOnlySpan<int> start, ReadOnlySpan<int> count)
    {
        for (int d = index.Length - 1; d >= 0; d--)
        {
            if (++index[d] < start[d] + count[d])
                return true;
            index[d] = start[d];
        }
        return false;
    }

    private static bool IsClassic(ReadOnlySpan<byte> start) =>
        start is [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..];

    /// <summary>Not inlined, so that a classic file never loads the HDF5 library.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Performance", "CA1859", Justification = "Naming the type in the signature would load it.")]
    private static NetCdfFile OpenHdf(FileStream stream, string name) => new HdfFile(stream, name);
}
