using System.Runtime.InteropServices;
using PureHDF;
using PureHDF.Selections;
using PureHDF.VOL.Native;

namespace Inventory.Formats.NetCdf;

/// <summary>The HDF5 dataset that holds a netCDF-4 variable.</summary>
internal sealed class HdfDataset(NetCdfInputVariable variable, NativeDataset dataset)
{
    public NetCdfInputVariable Variable => variable;

    public IH5DataLayout Layout => dataset.Layout;

    /// <summary>Fills the samples of a box, in this machine's byte order. Only their size matters for that.</summary>
    public void Read(NetCdfBox box, Span<byte> bytes)
    {
        var selection = box.Rank == 0 ? null : new HyperslabSelection(box.Rank, Widen(box.Start), Widen(box.Count));
        switch (variable.Type.Size())
        {
            case 1:
                dataset.Read<byte>(bytes, selection);
                break;
            case 2:
                dataset.Read(MemoryMarshal.Cast<byte, short>(bytes), selection);
                break;
            case 4:
                dataset.Read(MemoryMarshal.Cast<byte, int>(bytes), selection);
                break;
            default:
                dataset.Read(MemoryMarshal.Cast<byte, long>(bytes), selection);
                break;
        }
    }

    private static ulong[] Widen(ReadOnlySpan<int> numbers) => Array.ConvertAll(numbers.ToArray(), n => (ulong)n);
}
