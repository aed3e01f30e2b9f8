using Inventory.Diagnostics;
using static System.Buffers.Binary.BinaryPrimitives;

namespace Inventory.Formats.Shapefile;

/// <summary>The layout of a dBASE III table: a header, a descriptor for each field, and rows of equal length.</summary>
internal sealed class DbfTable
{
    private const int HeaderBytes = 32;
    private const int RowCountAt = 4;
    private const int RowsOffsetAt = 8;
    private const int RowLengthAt = 10;
    private const int LanguageAt = 29;

    private const int DescriptorBytes = 32;
    private const int NameBytes = 11;
    private const int TypeAt = 11;
    private const int WidthAt = 16;
    private const byte EndOfDescriptors = (byte)'\r';

    /// <summary>The first byte of a row, before its fields, is this or a space.</summary>
    private const byte DeletionMark = (byte)'*';

    private readonly byte[] _bytes;
    private readonly int _rowsOffset;
    private readonly int _rowLength;

    public DbfTable(byte[] bytes, string file)
    {
        if (bytes.Length < HeaderBytes)
            throw Damaged(file);

        _bytes = bytes;
        _rowsOffset = ReadUInt16LittleEndian(bytes.AsSpan(RowsOffsetAt));
        _rowLength = ReadUInt16LittleEndian(bytes.AsSpan(RowLengthAt));
        RowCount = ReadInt32LittleEndian(bytes.AsSpan(RowCountAt));
        CheckRows(file);

        Fields = ReadFields(file);
    }

    /// <summary>Deleted rows are counted too.</summary>
    public int RowCount { get; }

    public List<DbfField> Fields { get; }

    /// <summary>Whether the header's language byte is one of the two for simplified Chinese.</summary>
    public bool ClaimsChinese => _bytes[LanguageAt] is 0x4D or 0x7A;

    /// <summary>A name or a value up to its first zero byte, without the spaces around it.</summary>
    public static ReadOnlySpan<byte> Unpadded(ReadOnlySpan<byte> padded)
    {
        int zero = padded.IndexOf((byte)0);
        var written = zero < 0 ? padded : padded[..zero];
        return written.Trim((byte)' ');
    }

    public bool IsDeleted(int row) => _bytes[StartOf(row)] == DeletionMark;

    /// <summary>With its padding.</summary>
    public ReadOnlyMemory<byte> Value(int row, DbfField field) =>
        _bytes.AsMemory(StartOf(row) + field.Offset, field.Width);

    /// <summary>All that the encoding bears on, with its padding: the names of fields, and then their texts.</summary>
    public IEnumerable<ReadOnlyMemory<byte>> Texts()
    {
        foreach (var field in Fields)
            yield return field.NameBytes;

        foreach (var field in Fields.Where(f => f.IsText))
        {
            for (int row = 0; row < RowCount; row++)
                yield return Value(row, field);
        }
    }

    private static InputException Damaged(string file) =>
        new(
            new Origin(file),
            "This is not an attribute table, or it is cut short. Export or download the Shapefile again."
        );

    private int StartOf(int row) => _rowsOffset + (row * _rowLength);

    private void CheckRows(string file)
    {
        long end = _rowsOffset + ((long)RowCount * _rowLength);
        if (RowCount < 0 || _rowLength < 1 || end > _bytes.Length)
            throw Damaged(file);

        if (RowCount > Limits.TableRows)
        {
            throw new InputException(
                new Origin(file),
                $"The table has more than {Limits.TableRows:N0} rows. Leave out what the inventory does not use."
            );
        }
    }

    private List<DbfField> ReadFields(string file)
    {
        var fields = new List<DbfField>();
        int offset = 1;
        for (int at = HeaderBytes; at + DescriptorBytes <= _rowsOffset; at += DescriptorBytes)
        {
            if (_bytes[at] == EndOfDescriptors)
                break;

            int width = _bytes[at + WidthAt];
            fields.Add(new DbfField(_bytes.AsMemory(at, NameBytes), (char)_bytes[at + TypeAt], offset, width));
            offset += width;
        }

        if (offset > _rowLength)
            throw Damaged(file);

        return fields;
    }
}
