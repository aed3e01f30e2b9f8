using System.Buffers;
using System.Runtime.CompilerServices;

namespace Inventory.Space.Overlay;

/// <summary>
/// Cuts closed rings of x, y pairs at a line along an axis (Sutherland and Hodgman). A concave ring may come back
/// with edges that double back along the cut; they enclose nothing, so areas stay right.
/// </summary>
internal static class Clip
{
    public const int X = 0,
        Y = 1;

    public static List<double[]> Between(IEnumerable<double[]> rings, int axis, double low, double high)
    {
        var kept = new List<double[]>();
        foreach (double[] ring in rings)
        {
            double[] above = ArrayPool<double>.Shared.Rent(2 * ring.Length),
                within = ArrayPool<double>.Shared.Rent(4 * ring.Length);
            int length = Side(above.AsSpan(0, Side(ring, axis, low, 1, above)), axis, high, -1, within);
            if (length > 0)
                kept.Add(within[..length]);
            ArrayPool<double>.Shared.Return(above);
            ArrayPool<double>.Shared.Return(within);
        }
        return kept;
    }

    /// <summary>The part above the line (side 1) or below it (side -1), closed. Returns its length, at most twice the ring's; 0 if there is none.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Side(ReadOnlySpan<double> ring, int axis, double at, int side, Span<double> part)
    {
        int length = 0;
        for (int i = 0; i + 3 < ring.Length; i += 2)
        {
            double from = side * (ring[i + axis] - at),
                to = side * (ring[i + 2 + axis] - at);
            if (from >= 0)
                (part[length++], part[length++]) = (ring[i], ring[i + 1]);
            if (from * to < 0)
            {
                part[length + axis] = at;
                part[length + 1 - axis] =
                    ring[i + 1 - axis] + (from / (from - to) * (ring[i + 3 - axis] - ring[i + 1 - axis]));
                length += 2;
            }
        }
        if (length < 6)
            return 0;
        (part[length], part[length + 1]) = (part[0], part[1]);
        return length + 2;
    }

    /// <summary>On the plane; positive if the ring runs anticlockwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Area(ReadOnlySpan<double> ring)
    {
        double sum = 0;
        for (int i = 0; i + 3 < ring.Length; i += 2)
            sum += (ring[i] - ring[0] + (ring[i + 2] - ring[0])) * (ring[i + 3] - ring[i + 1]);
        return sum / 2;
    }
}
