using Parquet;
using Parquet.Schema;

namespace Inventory.Formats.Parquet;

/// <summary>Parquet.Net's writer behind a blocking face: each output has a thread of its own to block.</summary>
internal sealed class ParquetFile
{
    private readonly ParquetWriter _writer;
    private readonly DataField[] _fields;
    private ParquetRowGroupWriter? _group;
    private int[] _present = [];
    private int _next;

    public ParquetFile(Stream stream, IEnumerable<Field> fields)
    {
        var schema = new ParquetSchema(fields);
        var options = new ParquetOptions { CompressionMethod = CompressionMethod.Snappy };
        _fields = schema.GetDataFields();
        foreach (
            var field in _fields.Where(f => f.ClrType == typeof(string) || f.ClrType == typeof(ReadOnlyMemory<char>))
        )
            options.ColumnEncodingHints[field.Name] = EncodingHint.Dictionary;
        _writer = ParquetWriter.CreateAsync(schema, new Blocking(stream), options).GetAwaiter().GetResult();
    }

    /// <summary>Columns come in the order of the fields; after the last, a new row group starts.</summary>
    public void Write<T>(ReadOnlyMemory<T> column)
        where T : struct => Next((group, field) => group.WriteAsync(field, column));

    public void Write(double?[] column) => Next((group, field) => group.WriteAsync<double>(field, column.AsMemory()));

    public void Write(IReadOnlyCollection<string?> column) => Next((group, field) => group.WriteAsync(field, column));

    /// <summary>A column that the schema allows to be null, and that never is.</summary>
    public void WritePresent<T>(ReadOnlyMemory<T> column)
        where T : struct
    {
        if (_present.Length < column.Length)
            Array.Fill(_present = new int[column.Length + (column.Length / 8)], 1);
        Next(
            (group, field) =>
                group.WriteAllPartsAsync(
                    field,
                    column,
                    _present.AsMemory(0, column.Length),
                    null,
                    CancellationToken.None
                )
        );
    }

    /// <summary>Writes the footer. A file that is given up half way is simply not completed.</summary>
    public void Complete(Dictionary<string, string>? metadata = null)
    {
        if (metadata is not null)
            _writer.CustomMetadata = metadata;
        _writer.DisposeAsync().AsTask().GetAwaiter().GetResult();
    }

    private void Next(Func<ParquetRowGroupWriter, DataField, Task> write)
    {
        _group ??= _writer.CreateRowGroup();
        write(_group, _fields[_next]).GetAwaiter().GetResult();
        if (++_next < _fields.Length)
            return;
        _group.Dispose();
        (_group, _next) = (null, 0);
    }

    /// <summary>Completes every write on the calling thread, which spares a hop through the thread pool for each page.</summary>
    private sealed class Blocking(Stream inner) : Stream
    {
        public override bool CanRead => false;

        public override bool CanSeek => true;

        public override bool CanWrite => true;

        public override long Length => inner.Length;

        public override long Position
        {
            get => inner.Position;
            set => inner.Position = value;
        }

        public override void Flush() { }

        public override Task FlushAsync(CancellationToken cancellationToken) => Task.CompletedTask;

        public override int Read(byte[] buffer, int offset, int count) => throw new NotSupportedException();

        public override long Seek(long offset, SeekOrigin origin) => inner.Seek(offset, origin);

        public override void SetLength(long value) => inner.SetLength(value);

        public override void Write(byte[] buffer, int offset, int count) => inner.Write(buffer, offset, count);

        public override void Write(ReadOnlySpan<byte> buffer) => inner.Write(buffer);

        public override Task WriteAsync(byte[] buffer, int offset, int count, CancellationToken cancellationToken) =>
            WriteAsync(buffer.AsMemory(offset, count), cancellationToken).AsTask();

        public override ValueTask WriteAsync(ReadOnlyMemory<byte> buffer, CancellationToken cancellationToken = default)
        {
            inner.Write(buffer.Span);
            return ValueTask.CompletedTask;
        }
    }
}
