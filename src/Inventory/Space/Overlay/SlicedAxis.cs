using Inventory.Space.Grids;

namespace Inventory.Space.Overlay;

/// <summary>One axis of a raster, cut finer so that each slice lies in a single pixel.</summary>
internal sealed class SlicedAxis
{
    /// <summary>
    /// A cut this near a pixel's edge, in degrees, is that edge: georeferencing is seldom exact to the last digit.
    /// </summary>
    private const double SameEdge = 1e-9;

    /// <param name="pixels">The raster's own edges.</param>
    /// <param name="cuts">Further edges; those beyond the raster are left out.</param>
    /// <param name="size">How the area of a slice goes with its two edges.</param>
    /// <param name="density">Whether the raster's values are per area.</param>
    public SlicedAxis(Axis pixels, IEnumerable<double> cuts, Func<double, double, double> size, bool density)
    {
        Slices = Cut(pixels, cuts);
        Pixels = new int[Slices.Count];
        Shares = new double[Slices.Count];

        int pixel = 0;
        for (int i = 0; i < Slices.Count; i++)
        {
            double middle = Slices.Middle(i);
            pixel = pixels.Locate(ref middle, pixel);
            double sliceSize = size(Slices.Edges[i], Slices.Edges[i + 1]);
            Pixels[i] = pixel;
            Shares[i] = density ? sliceSize : sliceSize / size(pixels.Edges[pixel], pixels.Edges[pixel + 1]);
        }
    }

    public Axis Slices { get; }

    /// <summary>The pixel that each slice is in.</summary>
    public int[] Pixels { get; }

    /// <summary>Each slice's share of its pixel or, for a density, its own size.</summary>
    public double[] Shares { get; }

    private static Axis Cut(Axis pixels, IEnumerable<double> cuts)
    {
        double[] edges = [.. pixels.Edges, .. cuts.Where(cut => IsWithinPixel(cut, pixels))];
        Array.Sort(edges);

        var distinct = edges.Where((edge, i) => i == 0 || edge - edges[i - 1] > SameEdge / 2);
        return new Axis([.. distinct]);
    }

    private static bool IsWithinPixel(double cut, Axis pixels)
    {
        int pixel = pixels.CellOf(cut);
        if (pixel < 0 || pixel >= pixels.Count)
            return false;

        return cut - pixels.Edges[pixel] > SameEdge && pixels.Edges[pixel + 1] - cut > SameEdge;
    }
}
