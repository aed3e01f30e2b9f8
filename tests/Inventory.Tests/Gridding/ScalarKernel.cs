using Inventory.Gridding;

namespace Inventory.Tests.Gridding;

/// <summary>
/// The kernel one cell at a time: the oracle that <see cref="Kernel"/> is tested against.
/// The benchmarks compile this file too, and measure against it.
/// </summary>
internal static class ScalarKernel
{
    /// <summary>As <see cref="Tile.Fill"/>.</summary>
    public static void Fill(Tile tile, int pollutant, Span<double> values)
    {
        foreach (var planned in tile.Loads)
        {
            var (footprint, kg) = planned.Load;
            Paint(tile.StrokesOf(planned), footprint.Weights, kg[pollutant], values);
        }
    }

    private static void Paint(ReadOnlySpan<Stroke> strokes, double[] weights, double kg, Span<double> values)
    {
        foreach (var stroke in strokes)
        {
            for (int i = 0; i < stroke.Length; i++)
            {
                double mass = kg * weights[stroke.IsConstant ? stroke.Offset : stroke.Offset + i];
                values[stroke.Start + i] = stroke.Adds ? values[stroke.Start + i] + mass : mass;
            }
        }
    }
}
