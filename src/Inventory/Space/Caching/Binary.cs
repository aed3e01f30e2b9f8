using System.Runtime.InteropServices;

namespace Inventory.Space.Caching;

/// <summary>Arrays, lists and footprints as bytes, each after its length. Every system that .NET ships for is little-endian.</summary>
internal static class Binary
{
    public static void WriteArray<T>(this BinaryWriter writer, ReadOnlySpan<T> values)
        where T : unmanaged
    {
        writer.Write(values.Length);
        writer.Write(MemoryMarshal.AsBytes(values));
    }

    public static T[] ReadArray<T>(this BinaryReader reader)
        where T : unmanaged
    {
        var values = new T[reader.ReadInt32()];
        reader.BaseStream.ReadExactly(MemoryMarshal.AsBytes(values.AsSpan()));
        return values;
    }

    public static void WriteList<T>(this BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
            write(item);
    }

    public static T[] ReadList<T>(this BinaryReader reader, Func<T> read) =>
        [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];

    /// <summary>A run is four whole numbers: row, column, length (negative if constant) and offset.</summary>
    public static void WriteFootprint(this BinaryWriter writer, Footprint? footprint)
    {
        writer.WriteArray<double>(footprint is null ? [] : [footprint.Outside, footprint.Amount]);
        if (footprint is null)
            return;
        int[] runs = new int[4 * footprint.Strips.Length];
        for (int i = 0; i < footprint.Strips.Length; i++)
        {
            var run = footprint.Strips[i];
            (runs[4 * i], runs[(4 * i) + 1], runs[(4 * i) + 2], runs[(4 * i) + 3]) = (
                run.Row,
                run.Column,
                run.IsConstant ? -run.Length : run.Length,
                run.Offset
            );
        }
        writer.WriteArray<int>(runs);
        writer.WriteArray<double>(footprint.Weights);
    }

    public static Footprint? ReadFootprint(this BinaryReader reader) =>
        reader.ReadArray<double>() is [var outside, var amount]
            ? new Footprint(
                [
                    .. reader
                        .ReadArray<int>()
                        .Chunk(4)
                        .Select(r => new Strip(r[0], r[1], Math.Abs(r[2]), r[3], r[2] < 0)),
                ],
                reader.ReadArray<double>(),
                outside
            )
            {
                Amount = amount,
            }
            : null;
}
