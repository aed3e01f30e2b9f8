using Inventory.Diagnostics;
using PureHDF;
using PureHDF.VOL.Native;

namespace Inventory.Formats.NetCdf;

/// <summary>Reads a netCDF-4 file. Chunks are decoded whole, and kept while the reads stay over them.</summary>
internal sealed class HdfReader : NetCdfReader
{
    private const long MostChunkBytes = 1L << 30;

    private readonly string _name;
    private readonly NativeFile _file;
    private readonly Dictionary<string, HdfDataset> _datasets = [];
    private readonly List<NetCdfInputVariable> _variables = [];
    private readonly HdfChunkCache _cache = new();

    public HdfReader(Stream stream, string name)
    {
        _name = name;
        try
        {
            ulong declared = HdfHeaderReader.DeclaredLength(stream);
            if (declared > (ulong)stream.Length)
                throw Damage.In(name, "netCDF", $"it has {stream.Length:N0} of its {declared:N0} bytes");

            _file = H5File.Open(stream);
            Attributes = HdfAttributes.ReadAll(_file.Attributes());
            foreach (var dataset in HdfHeaderReader.Datasets(_file))
            {
                _variables.Add(dataset.Variable);
                _datasets.Add(dataset.Variable.Name, dataset);
            }
        }
        catch (Exception e) when (e is not InputException)
        {
            throw Unreadable("its header", e);
        }
    }

    public override IReadOnlyDictionary<string, object> Attributes { get; }

    public override IReadOnlyList<NetCdfInputVariable> Variables => _variables;

    public override void Dispose() => _file.Dispose();

    protected override void ReadBox(NetCdfInputVariable variable, NetCdfBox box, Span<double> values)
    {
        var layout = _datasets[variable.Name].Layout;
        if (layout.Class == H5DataLayoutClass.Chunked && box.Rank > 0)
            ReadChunks(variable, Chunking(variable, layout.Chunks), box, values);
        else
            variable.Type.Widen(Decode(variable, box), values);
    }

    private HdfChunking Chunking(NetCdfInputVariable variable, ulong[] declaredShape)
    {
        int rank = variable.Dimensions.Count;
        double bytes = variable.Type.Size();
        foreach (ulong length in declaredShape.Take(rank))
            bytes *= length;
        if (declaredShape.Length < rank || bytes is 0 or > MostChunkBytes)
        {
            throw new InputException(
                new Origin(_name),
                $"The chunks of {Wording.Quote(variable.Name)} are empty or larger than 1 GiB. "
                    + "Rewrite the file with smaller ones (nccopy -c)."
            );
        }
        return new HdfChunking(variable, declaredShape, (long)bytes);
    }

    private void ReadChunks(NetCdfInputVariable variable, HdfChunking chunking, NetCdfBox box, Span<double> values)
    {
        _cache.MoveTo(variable, box);
        var chunks = chunking.ChunksUnder(box, stackalloc int[box.Rank], stackalloc int[box.Rank]);
        Span<int> index = stackalloc int[box.Rank];
        chunks.Start.CopyTo(index);
        do
        {
            long number = chunking.NumberOf(index);
            if (_cache.Find(number) is { } kept)
            {
                kept.CopyTo(box, values);
                continue;
            }

            var extent = chunking.ExtentOf(index);
            var chunk = new HdfChunk(variable.Type, extent, Decode(variable, extent));
            chunk.CopyTo(box, values);
            if (!chunk.LiesWithin(box))
                _cache.Keep(number, chunk, chunking.BytesEach);
        } while (chunks.Advance(index));
    }

    /// <summary>The samples of a box, in this machine's byte order.</summary>
    private byte[] Decode(NetCdfInputVariable variable, NetCdfBox box)
    {
        int length = checked(box.SizeWithin(variable) * variable.Type.Size());
        byte[] bytes = GC.AllocateUninitializedArray<byte>(length);
        try
        {
            _datasets[variable.Name].Read(box, bytes);
        }
        catch (Exception e)
        {
            throw Unreadable(Wording.Quote(variable.Name), e);
        }
        return bytes;
    }

    /// <summary>The library throws plain exceptions, both for damage and for features that it lacks.</summary>
    private InputException Unreadable(string part, Exception e)
    {
        string cause = e.GetBaseException().Message.TrimEnd('.');
        return new InputException(
            new Origin(_name),
            $"This netCDF-4 file is damaged, or {part} is stored in a way that cannot be read ({cause}). "
                + "If ncdump reads it, convert it with: nccopy -k cdf5 IN OUT"
        );
    }
}
