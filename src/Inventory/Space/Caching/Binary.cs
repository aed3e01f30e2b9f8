using System.Runtime.InteropServices;

namespace Inventory.Space.Caching;

/// <summary>
/// Arrays, lists and footprints as bytes, each after its length. Every system that .NET ships for is little-endian.
/// </summary>
internal static class Binary
{
    /// <summary>Row, column, length (negative if the strip is constant) and offset.</summary>
    private const int NumbersPerStrip = 4;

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

    public static T[] ReadList<T>(this BinaryReader reader, Func<T> read)
    {
        int count = reader.ReadInt32();
        return [.. Enumerable.Range(0, count).Select(_ => read())];
    }

    /// <summary>Three arrays: its share outside and amount, its strips, its weights. Null is one empty array.</summary>
    public static void WriteFootprint(this BinaryWriter writer, Footprint? footprint)
    {
        if (footprint is null)
        {
            writer.WriteArray<double>([]);
            return;
        }

        writer.WriteArray<double>([footprint.Outside, footprint.Amount]);
        writer.WriteArray<int>(NumbersOf(footprint.Strips));
        writer.WriteArray<double>(footprint.Weights);
    }

    public static Footprint? ReadFootprint(this BinaryReader reader)
    {
        if (reader.ReadArray<double>() is not [var outside, var amount])
            return null;

        Strip[] strips = [.. reader.ReadArray<int>().Chunk(NumbersPerStrip).Select(StripOf)];
        double[] weights = reader.ReadArray<double>();
        return new Footprint(strips, weights, outside) { Amount = amount };
    }

    private static int[] NumbersOf(Strip[] strips)
    {
        int[] numbers = new int[NumbersPerStrip * strips.Length];
        int next = 0;
        foreach (var strip in strips)
        {
            numbers[next++] = strip.Row;
            numbers[next++] = strip.Column;
            numbers[next++] = strip.IsConstant ? -strip.Length : strip.Length;
            numbers[next++] = strip.Offset;
        }
        return numbers;
    }

    private static Strip StripOf(int[] numbers) =>
        new(
            Row: numbers[0],
            Column: numbers[1],
            Length: Math.Abs(numbers[2]),
            Offset: numbers[3],
            IsConstant: numbers[2] < 0
        );
}
