using System.Buffers;
using System.Runtime.CompilerServices;
using System.Text;

namespace Inventory.Formats.NetCdf;

/// <summary>Encodes the fields of a CDF-2 header one after another, in memory.</summary>
internal sealed class ClassicFieldWriter
{
    private readonly ArrayBufferWriter<byte> _bytes = new();

    public ReadOnlySpan<byte> Written => _bytes.WrittenSpan;

    /// <summary>Big-endian, with zeros up to a multiple of 4 bytes.</summary>
    public void Write<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        int padded = ((values.Length * Unsafe.SizeOf<T>()) + 3) & ~3;
        var bytes = _bytes.GetSpan(padded)[..padded];
        bytes.Clear();
        BigEndianWriter.Encode(values, bytes);
        _bytes.Advance(padded);
    }

    public void StartList(ClassicListTag tag, int length)
    {
        Write((int)(length == 0 ? ClassicListTag.Absent : tag));
        Write(length);
    }

    public void WriteName(string name)
    {
        byte[] bytes = Encoding.UTF8.GetBytes(name);
        Write(bytes.Length);
        Write<byte>(bytes);
    }

    public void WriteType(Type type)
    {
        var code = Type.GetTypeCode(type) switch
        {
            TypeCode.Byte => ClassicType.Char,
            TypeCode.Int32 => ClassicType.Int,
            TypeCode.Single => ClassicType.Float,
            TypeCode.Double => ClassicType.Double,
            _ => throw new NotSupportedException($"{type.Name} is not a netCDF type."),
        };
        Write((int)code);
    }

    public void WriteAttribute(NetCdfOutputAttribute attribute)
    {
        WriteName(attribute.Name);
        switch (attribute.Value)
        {
            case string text:
                WriteTyped<byte>(Encoding.UTF8.GetBytes(text));
                break;
            case int number:
                WriteTyped(number);
                break;
            case float number:
                WriteTyped(number);
                break;
            case double number:
                WriteTyped(number);
                break;
            case int[] numbers:
                WriteTyped<int>(numbers);
                break;
            case float[] numbers:
                WriteTyped<float>(numbers);
                break;
            case double[] numbers:
                WriteTyped<double>(numbers);
                break;
            default:
                throw new NotSupportedException($"The attribute {attribute.Name} is not of a netCDF type.");
        }
    }

    private void WriteTyped<T>(params ReadOnlySpan<T> values)
        where T : unmanaged
    {
        WriteType(typeof(T));
        Write(values.Length);
        Write(values);
    }
}
