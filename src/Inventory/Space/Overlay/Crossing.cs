using System.Runtime.CompilerServices;

namespace Inventory.Space.Overlay;

/// <summary>What one passage of a ring through one cell adds to the <see cref="Coverage"/> of its row.</summary>
internal struct Crossing(int row, int column, double height, double area)
{
    public readonly int Row = row;

    /// <summary>-1 stands for everything west of the axis.</summary>
    public readonly int Column = column;

    /// <summary>What each cell further east gains: positive where the ring goes south.</summary>
    public double Height = height;

    /// <summary>What this cell gains: the area from the ring to the cell's east side, over the cell's width.</summary>
    public double Area = area;

    /// <summary>The heights summed without their signs, which is the scale of their rounding.</summary>
    public double Size = Math.Abs(height);

    /// <summary>The indices of the crossings by row, then by column, then as they came.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int[] ReadingOrder(ReadOnlySpan<Crossing> crossings)
    {
        if (crossings.IsEmpty)
            return [];

        int[] keys = new int[crossings.Length];
        int[] order = new int[crossings.Length];
        int[] byColumn = new int[crossings.Length];
        for (int i = 0; i < crossings.Length; i++)
        {
            order[i] = i;
            keys[i] = crossings[i].Column;
        }
        CountingSort(keys, order, byColumn);

        for (int i = 0; i < crossings.Length; i++)
            keys[i] = crossings[i].Row;
        CountingSort(keys, byColumn, order);
        return order;
    }

    /// <summary>Takes in the next piece of the ring, which is still in this cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Extend(double height, double area)
    {
        Height += height;
        Area += area;
        Size += Math.Abs(height);
    }

    /// <summary>Orders indices by their keys. Those with equal keys keep their order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void CountingSort(int[] keys, int[] indices, int[] sorted)
    {
        int min = int.MaxValue;
        int max = int.MinValue;
        foreach (int key in keys)
        {
            min = Math.Min(min, key);
            max = Math.Max(max, key);
        }

        int[] starts = new int[max - min + 2];
        foreach (int key in keys)
            starts[key - min + 1]++;
        for (int k = 1; k < starts.Length; k++)
            starts[k] += starts[k - 1];

        foreach (int index in indices)
            sorted[starts[keys[index] - min]++] = index;
    }
}
