using Parquet;
using Parquet.Schema;

namespace Inventory.Formats.Parquet;

/// <summary>Parquet.Net's writer behind a blocking face: each output has a thread of its own to block.</summary>
internal sealed class ParquetFile
{
    /// <summary>The definition level of a value that is not null.</summary>
    private const int Present = 1;

    private readonly ParquetWriter _writer;
    private readonly DataField[] _fields;
    private ParquetRowGroupWriter? _rowGroup;
    private int _nextField;
    private int[] _presentLevels = [];

    public ParquetFile(Stream stream, IEnumerable<Field> fields)
    {
        var schema = new ParquetSchema(fields);
        _fields = schema.GetDataFields();

        var options = new ParquetOptions { CompressionMethod = CompressionMethod.Snappy };
        foreach (var field in _fields.Where(IsText))
            options.ColumnEncodingHints[field.Name] = EncodingHint.Dictionary;

        _writer = ParquetWriter.CreateAsync(schema, new BlockingStream(stream), options).GetAwaiter().GetResult();
    }

    /// <summary>Columns come in the order of the fields; after the last, a new row group starts.</summary>
    public void Write<T>(ReadOnlyMemory<T> column)
        where T : struct => WriteNext((group, field) => group.WriteAsync(field, column));

    public void Write(double?[] column) =>
        WriteNext((group, field) => group.WriteAsync<double>(field, column.AsMemory()));

    public void Write(IReadOnlyCollection<string?> column) =>
        WriteNext((group, field) => group.WriteAsync(field, column));

    /// <summary>A column that the schema allows to be null, and that never is.</summary>
    public void WritePresent<T>(ReadOnlyMemory<T> column)
        where T : struct
    {
        var levels = AllPresent(column.Length);
        WriteNext((group, field) => group.WriteAllPartsAsync(field, column, levels, null, CancellationToken.None));
    }

    /// <summary>Writes the footer. A file that is given up half way is simply not completed.</summary>
    public void Complete(Dictionary<string, string>? metadata = null)
    {
        if (metadata is not null)
            _writer.CustomMetadata = metadata;

        _writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private static bool IsText(DataField field) =>
        field.ClrType == typeof(string) || field.ClrType == typeof(ReadOnlyMemory<char>);

    private Memory<int> AllPresent(int count)
    {
        if (_presentLevels.Length < count)
        {
            _presentLevels = new int[count + (count / 8)];
            Array.Fill(_presentLevels, Present);
        }
        return _presentLevels.AsMemory(0, count);
    }

    private void WriteNext(Func<ParquetRowGroupWriter, DataField, Task> write)
    {
        _rowGroup ??= _writer.CreateRowGroup();
        write(_rowGroup, _fields[_nextField]).GetAwaiter().GetResult();
        _nextField++;
        if (_nextField < _fields.Length)
            return;

        _rowGroup.Dispose();
        _rowGroup = null;
        _nextField = 0;
    }
}
