using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Inventory.Formats.NetCdf;

/// <summary>The definitions of a CDF-2 file, and the place that they give each variable.</summary>
internal sealed class NetCdfHeader
{
    private const int DimensionsTag = 10,
        VariablesTag = 11,
        AttributesTag = 12;

    private readonly List<NetCdfDimension> _dimensions = [];
    private readonly List<NetCdfOutputVariable> _variables = [];
    private readonly ArrayBufferWriter<byte> _bytes = new();

    public List<(string Name, object Value)> Attributes { get; } = [];

    public int Records { get; private set; }

    public long RecordBytes { get; private set; }

    public long FileBytes { get; private set; }

    public NetCdfDimension Add(string name, int length, bool isUnlimited)
    {
        if (_dimensions.Exists(d => d.Name == name || (d.IsUnlimited && isUnlimited)))
            throw new ArgumentException(
                $"The dimension {name} repeats a name, or is a second unlimited one.",
                nameof(name)
            );
        if (isUnlimited)
            Records = length;
        _dimensions.Add(new(_dimensions.Count, name, length, isUnlimited));
        return _dimensions[^1];
    }

    public void Add(NetCdfOutputVariable variable)
    {
        if (_variables.Exists(v => v.Name == variable.Name))
            throw new ArgumentException($"There is already a variable {variable.Name}.", nameof(variable));
        _variables.Add(variable);
    }

    /// <summary>Places the variables and gives the header's bytes. Its length does not depend on the places, so a first pass measures it.</summary>
    public ReadOnlySpan<byte> LayOut()
    {
        long next = Encode().Length;
        foreach (var variable in _variables.OrderBy(v => v.HasRecords))
            (variable.Begin, next) = (next, next + variable.PaddedBytes);

        // The records of a lone record variable have no padding between them.
        var inRecords = _variables.FindAll(v => v.HasRecords);
        RecordBytes = inRecords is [var lone] ? lone.Bytes : inRecords.Sum(v => v.PaddedBytes);
        FileBytes = inRecords.Count == 0 ? next : inRecords[0].Begin + (Records * RecordBytes);
        return Encode();
    }

    /// <summary>Whether a variable's padding starts at this position.</summary>
    public bool IsPadding(long position)
    {
        foreach (var v in _variables)
        {
            if (
                v.Bytes < v.PaddedBytes
                && (v.HasRecords ? (position - v.Begin) % RecordBytes : position - v.Begin) == v.Bytes
            )
                return true;
        }
        return false;
    }

    private static int CodeOf(Type type) =>
        Type.GetTypeCode(type) switch
        {
            TypeCode.Byte => 2,
            TypeCode.Int32 => 4,
            TypeCode.Single => 5,
            TypeCode.Double => 6,
            _ => throw new NotSupportedException($"{type.Name} is not a netCDF type."),
        };

    private ReadOnlySpan<byte> Encode()
    {
        _bytes.ResetWrittenCount();
        Put("CDF\u0002"u8);
        Put(Records);
        PutList(DimensionsTag, _dimensions, dimension =>
        {
            PutName(dimension.Name);
            Put(dimension.IsUnlimited ? 0 : dimension.Length);
        });
        PutList(AttributesTag, Attributes, PutAttribute);
        PutList(VariablesTag, _variables, variable =>
        {
            PutName(variable.Name);
            Put<int>([variable.Dimensions.Count, .. variable.Dimensions.Select(d => d.Id)]);
            PutList(AttributesTag, variable.Attributes, PutAttribute);
            Put(CodeOf(variable.Type));
            Put((uint)variable.PaddedBytes);
            Put(variable.Begin);
        });
        return _bytes.WrittenSpan;
    }

    private void PutList<T>(int tag, List<T> items, Action<T> put)
    {
        Put(items.Count == 0 ? 0 : tag, items.Count);
        items.ForEach(put);
    }

    private void PutName(string name)
    {
        Put(Encoding.UTF8.GetByteCount(name));
        Put<byte>(Encoding.UTF8.GetBytes(name));
    }

    private void PutAttribute((string Name, object Value) attribute)
    {
        PutName(attribute.Name);
        switch (attribute.Value)
        {
            case string text:
                PutValues<byte>(Encoding.UTF8.GetBytes(text));
                break;
            case int number:
                PutValues(number);
                break;
            case float number:
                PutValues(number);
                break;
            case double number:
                PutValues(number);
                break;
            case int[] numbers:
                PutValues<int>(numbers);
                break;
            case float[] numbers:
                PutValues<float>(numbers);
                break;
            case double[] numbers:
                PutValues<double>(numbers);
                break;
            default:
                throw new NotSupportedException($"The attribute {attribute.Name} is not of a netCDF type.");
        }
    }

    private void PutValues<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        Put(CodeOf(typeof(T)), values.Length);
        Put(values);
    }

    /// <summary>With zeros up to a multiple of 4 bytes.</summary>
    private void Put<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        int padded = ((values.Length * Unsafe.SizeOf<T>()) + 3) & ~3;
        var bytes = _bytes.GetSpan(padded)[..padded];
        bytes.Clear();
        NetCdfWriter.ToBigEndian(values, bytes);
        _bytes.Advance(padded);
    }
}
