using System.Buffers;
using System.Runtime.CompilerServices;

namespace Inventory.Space.Overlay;

/// <summary>
/// Cuts closed rings of x, y pairs at a line along an axis (Sutherland and Hodgman). A concave ring may come back
/// with edges that double back along the cut; they enclose nothing, so areas stay right.
/// </summary>
internal static class Clip
{
    // An axis is the place of its coordinate in a pair.
    public const int X = 0;
    public const int Y = 1;

    /// <summary>The coordinates of three points.</summary>
    private const int Triangle = 6;

    /// <summary>The parts of the rings between two lines. A ring with no such part is left out.</summary>
    public static List<double[]> Between(IEnumerable<double[]> rings, int axis, double low, double high)
    {
        var kept = new List<double[]>();
        foreach (double[] ring in rings)
        {
            double[] firstBuffer = ArrayPool<double>.Shared.Rent(2 * ring.Length);
            double[] secondBuffer = ArrayPool<double>.Shared.Rent(4 * ring.Length);

            var above = Above(ring, axis, low, firstBuffer);
            var between = Below(above, axis, high, secondBuffer);
            if (!between.IsEmpty)
                kept.Add(between.ToArray());

            ArrayPool<double>.Shared.Return(firstBuffer);
            ArrayPool<double>.Shared.Return(secondBuffer);
        }
        return kept;
    }

    /// <summary>The part below the line, closed, or nothing. The buffer must be twice as long as the ring.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<double> Below(ReadOnlySpan<double> ring, int axis, double at, Span<double> buffer) =>
        buffer[..WriteSide(ring, axis, at, side: -1, buffer)];

    /// <summary>On the plane; positive if the ring runs anticlockwise.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double Area(ReadOnlySpan<double> ring)
    {
        double sum = 0;
        for (int i = 0; i + 3 < ring.Length; i += 2)
        {
            double x1 = ring[i] - ring[0];
            double x2 = ring[i + 2] - ring[0];
            sum += (x1 + x2) * (ring[i + 3] - ring[i + 1]);
        }
        return sum / 2;
    }

    private static ReadOnlySpan<double> Above(ReadOnlySpan<double> ring, int axis, double at, Span<double> buffer) =>
        buffer[..WriteSide(ring, axis, at, side: 1, buffer)];

    /// <summary>Writes the part above the line (side 1) or below it (side -1), and returns its length.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int WriteSide(ReadOnlySpan<double> ring, int axis, double at, int side, Span<double> part)
    {
        int other = 1 - axis;
        int length = 0;
        for (int i = 0; i + 3 < ring.Length; i += 2)
        {
            // How far each end of the edge lies on the side that is kept.
            double from = side * (ring[i + axis] - at);
            double to = side * (ring[i + 2 + axis] - at);
            if (from >= 0)
            {
                part[length++] = ring[i];
                part[length++] = ring[i + 1];
            }

            if (from * to < 0)
            {
                double along = from / (from - to);
                part[length + axis] = at;
                part[length + other] = ring[i + other] + (along * (ring[i + 2 + other] - ring[i + other]));
                length += 2;
            }
        }
        if (length < Triangle)
            return 0;

        part[length] = part[0];
        part[length + 1] = part[1];
        return length + 2;
    }
}
