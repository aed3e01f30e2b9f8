using System.Diagnostics.CodeAnalysis;
using System.Runtime.CompilerServices;

namespace Inventory.Formats.NetCdf;

/// <summary>A netCDF file of any kind, open for reading. An attribute is a string or an array of doubles.</summary>
internal abstract class NetCdfReader : IDisposable
{
    private const int SignatureBytes = 4;

    public abstract IReadOnlyDictionary<string, object> Attributes { get; }

    public abstract IReadOnlyList<NetCdfInputVariable> Variables { get; }

    public NetCdfInputVariable? this[string name] => Variables.FirstOrDefault(v => v.Name == name);

    /// <summary>Whether a file that starts with these bytes is netCDF.</summary>
    public static bool IsOne(ReadOnlySpan<byte> start) => IsClassic(start) || IsHdf(start);

    /// <param name="path">Where the file is.</param>
    /// <param name="name">What messages call it.</param>
    public static NetCdfReader Open(string path, string name)
    {
        var stream = File.OpenRead(path);
        try
        {
            byte[] signature = ReadSignature(stream);
            if (IsClassic(signature))
                return new ClassicReader(stream, name);
            if (IsHdf(signature))
                return OpenHdf(stream, name);

            throw new InputException(
                new Origin(name),
                "This is not a netCDF file. If it is compressed or in an archive, unpack it first."
            );
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }

    /// <summary>
    /// Fills the values of a box of a variable, last dimension fastest, as they are stored:
    /// neither unpacked nor masked.
    /// </summary>
    public void Read(
        NetCdfInputVariable variable,
        ReadOnlySpan<int> start,
        ReadOnlySpan<int> count,
        Span<double> values
    )
    {
        var box = new NetCdfBox(start, count);
        int size = box.SizeWithin(variable);
        if (size > 0)
            ReadBox(variable, box, values[..size]);
    }

    public abstract void Dispose();

    /// <summary>The box is not empty, lies within the variable, and has as many values as are to be filled.</summary>
    protected abstract void ReadBox(NetCdfInputVariable variable, NetCdfBox box, Span<double> values);

    /// <summary>Leaves the stream at its start. Empty for a stream that cannot go back there.</summary>
    private static byte[] ReadSignature(FileStream stream)
    {
        if (!stream.CanSeek)
            return [];

        byte[] signature = new byte[SignatureBytes];
        int read = stream.ReadAtLeast(signature, SignatureBytes, throwOnEndOfStream: false);
        stream.Position = 0;
        return signature[..read];
    }

    private static bool IsClassic(ReadOnlySpan<byte> start) =>
        start is [(byte)'C', (byte)'D', (byte)'F', 1 or 2 or 5, ..];

    private static bool IsHdf(ReadOnlySpan<byte> start) => start is [0x89, (byte)'H', (byte)'D', (byte)'F', ..];

    /// <summary>Not inlined, so that a classic file never loads the HDF5 library.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    [SuppressMessage("Performance", "CA1859", Justification = "Naming the type in the signature would load it.")]
    private static NetCdfReader OpenHdf(FileStream stream, string name) => new HdfReader(stream, name);
}
