using System.Runtime.InteropServices;
using Inventory.Diagnostics;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace Inventory.Formats.NetCdf;

/// <summary>A netCDF-4 file. Chunks are decoded whole, and kept while the reads stay over them.</summary>
internal sealed class HdfFile : NetCdfFile
{
    private const long MostChunkBytes = 1L << 30,
        MostKeptBytes = 384L << 20;

    private readonly string _name;
    private readonly NativeFile _file;
    private readonly Dictionary<string, NativeDataset> _datasets = [];
    private readonly List<NetCdfVariable> _variables = [];

    /// <summary>Chunks of one variable, by their number within it, in the order in which they were decoded.</summary>
    private readonly OrderedDictionary<long, Chunk> _kept = [];
    private NetCdfVariable? _keptOf;

    public HdfFile(FileStream stream, string name)
    {
        _name = name;
        try
        {
            if (HdfHeader.DeclaredLength(stream) is var declared && declared > (ulong)stream.Length)
                throw Damage.In(name, "netCDF", $"it has {stream.Length:N0} of its {declared:N0} bytes");
            _file = H5File.Open(stream);
            Attributes = HdfHeader.Attributes(_file.Attributes());
            foreach (var (variable, dataset) in HdfHeader.Variables(_file))
            {
                _variables.Add(variable);
                _datasets.Add(variable.Name, dataset);
            }
        }
        catch (Exception e) when (e is not InputException)
        {
            throw Unreadable("its header", e);
        }
    }

    public override IReadOnlyDictionary<string, object> Attributes { get; }

    public override IReadOnlyList<NetCdfVariable> Variables => _variables;

    /// <summary>How many times a chunk has been decoded.</summary>
    public int Decoded { get; private set; }

    public override void Read(
        NetCdfVariable variable,
        ReadOnlySpan<int> start,
        ReadOnlySpan<int> count,
        Span<double> values
    )
    {
        int total = Measure(variable, start, count);
        if (total == 0)
            return;
        var dataset = _datasets[variable.Name];
        if (dataset.Layout.Class == H5DataLayoutClass.Chunked && count.Length > 0)
            ReadChunks(variable, dataset.Layout.Chunks, start, count, values);
        else
            variable.Type.Widen(Decode(variable, start.ToArray(), count.ToArray()), values[..total]);
    }

    public override void Dispose() => _file.Dispose();

    private void ReadChunks(
        NetCdfVariable variable,
        ulong[] shape,
        ReadOnlySpan<int> start,
        ReadOnlySpan<int> count,
        Span<double> values
    )
    {
        int rank = count.Length;
        if (
            shape.Length < rank
            || shape.Take(rank).Aggregate((double)variable.Type.Size(), (bytes, n) => bytes * n)
                is 0
                    or > MostChunkBytes
        )
            throw new InputException(
                new Origin(_name),
                $"The chunks of {Wording.Quote(variable.Name)} are empty or larger than 1 GiB. Rewrite the file with smaller ones (nccopy -c)."
            );
        Forget(variable, start, count);
        Span<int> first = stackalloc int[rank],
            chunks = stackalloc int[rank],
            index = stackalloc int[rank];
        for (int d = 0; d < rank; d++)
        {
            index[d] = first[d] = start[d] / (int)shape[d];
            chunks[d] = ((start[d] + count[d] - 1) / (int)shape[d]) - first[d] + 1;
        }
        do
        {
            long number = 0;
            for (int d = 0; d < rank; d++)
                number = (number * ((variable.Dimensions[d].Length / (long)shape[d]) + 1)) + index[d];
            if (_kept.TryGetValue(number, out var chunk))
            {
                Copy(variable.Type, chunk, start, count, values);
                continue;
            }
            int[] corner = new int[rank],
                size = new int[rank];
            for (int d = 0; d < rank; d++)
            {
                corner[d] = index[d] * (int)shape[d];
                size[d] = Math.Min((int)shape[d], variable.Dimensions[d].Length - corner[d]);
            }
            chunk = new Chunk(corner, size, Decode(variable, corner, size));
            Decoded++;
            if (Copy(variable.Type, chunk, start, count, values) < chunk.Bytes.Length)
                Keep(
                    number,
                    chunk,
                    (long)shape.Take(rank).Aggregate((ulong)variable.Type.Size(), (bytes, n) => bytes * n)
                );
        } while (Advance(index, first, chunks));
    }

    /// <summary>Drops the chunks that the reads have left behind on the map. Those of other times and sectors stay, since a sum comes back to them.</summary>
    private void Forget(NetCdfVariable variable, ReadOnlySpan<int> start, ReadOnlySpan<int> count)
    {
        if (!ReferenceEquals(variable, _keptOf))
            _kept.Clear();
        _keptOf = variable;
        for (int i = _kept.Count - 1; i >= 0; i--)
        {
            var chunk = _kept.GetAt(i).Value;
            bool apart = false;
            for (int d = Math.Max(0, count.Length - 2); d < count.Length; d++)
                apart |= chunk.Start[d] >= start[d] + count[d] || start[d] >= chunk.Start[d] + chunk.Count[d];
            if (apart)
                _kept.RemoveAt(i);
        }
    }

    /// <summary>Reads come round in cycles, so the newest chunk is the one that will be wanted last.</summary>
    private void Keep(long number, Chunk chunk, long chunkBytes)
    {
        if (_kept.Count > 0 && (_kept.Count + 1) * chunkBytes > MostKeptBytes)
            _kept.RemoveAt(_kept.Count - 1);
        _kept.Add(number, chunk);
    }

    /// <summary>Copies the part of a chunk that lies in the box, and gives its size in bytes.</summary>
    private static long Copy(
        SampleType type,
        Chunk chunk,
        ReadOnlySpan<int> start,
        ReadOnlySpan<int> count,
        Span<double> values
    )
    {
        int rank = count.Length;
        Span<int> first = stackalloc int[rank],
            shared = stackalloc int[rank],
            index = stackalloc int[rank];
        for (int d = 0; d < rank; d++)
        {
            index[d] = first[d] = Math.Max(start[d], chunk.Start[d]);
            shared[d] = Math.Min(start[d] + count[d], chunk.Start[d] + chunk.Count[d]) - first[d];
        }
        long copied = 0;
        do
        {
            int from = 0,
                to = 0;
            for (int d = 0; d < rank; d++)
                (from, to) = (
                    (from * chunk.Count[d]) + index[d] - chunk.Start[d],
                    (to * count[d]) + index[d] - start[d]
                );
            type.Widen(chunk.Bytes.AsSpan(from * type.Size()), values.Slice(to, shared[^1]));
            copied += shared[^1];
        } while (Advance(index[..^1], first, shared));
        return copied * type.Size();
    }

    private byte[] Decode(NetCdfVariable variable, int[] start, int[] count)
    {
        byte[] bytes = GC.AllocateUninitializedArray<byte>(
            checked(Measure(variable, start, count) * variable.Type.Size())
        );
        var box =
            count.Length == 0
                ? null
                : new HyperslabSelection(
                    count.Length,
                    [.. start.Select(n => (ulong)n)],
                    [.. count.Select(n => (ulong)n)]
                );
        var dataset = _datasets[variable.Name];
        try
        {
            switch (variable.Type.Size())
            {
                case 1:
                    dataset.Read<byte>(bytes.AsSpan(), box);
                    break;
                case 2:
                    dataset.Read(MemoryMarshal.Cast<byte, short>(bytes.AsSpan()), box);
                    break;
                case 4:
                    dataset.Read(MemoryMarshal.Cast<byte, int>(bytes.AsSpan()), box);
                    break;
                default:
                    dataset.Read(MemoryMarshal.Cast<byte, long>(bytes.AsSpan()), box);
                    break;
            }
        }
        catch (Exception e)
        {
            throw Unreadable(Wording.Quote(variable.Name), e);
        }
        return bytes;
    }

    /// <summary>The library throws plain exceptions, both for damage and for features that it lacks.</summary>
    private InputException Unreadable(string part, Exception e) =>
        new(
            new Origin(_name),
            $"This netCDF-4 file is damaged, or {part} is stored in a way that cannot be read ({e.GetBaseException().Message.TrimEnd('.')}). "
                + "If ncdump reads it, convert it with: nccopy -k cdf5 IN OUT"
        );

    private sealed record Chunk(int[] Start, int[] Count, byte[] Bytes);
}
