namespace Inventory.Space.Grids;

/// <summary>One axis of a raster, cut finer so that each strip lies in a single pixel.</summary>
internal sealed class Lattice
{
    /// <summary>A cut this near a pixel's edge, in degrees, is that edge: georeferencing is seldom exact to the last digit.</summary>
    private const double Same = 1e-9;

    /// <param name="pixels">The raster's own edges.</param>
    /// <param name="cuts">Further edges; those beyond the raster are left out.</param>
    /// <param name="size">How the area of a strip goes with its two edges.</param>
    /// <param name="density">Whether the raster's values are per area.</param>
    public Lattice(Axis pixels, IEnumerable<double> cuts, Func<double, double, double> size, bool density)
    {
        bool IsNew(double cut) =>
            pixels.CellOf(cut) is var i
            && (uint)i < (uint)pixels.Count
            && cut - pixels.Edges[i] > Same
            && pixels.Edges[i + 1] - cut > Same;
        double[] edges = [.. pixels.Edges, .. cuts.Where(IsNew)];
        Array.Sort(edges);
        Strips = new Axis([.. edges.Where((edge, i) => i == 0 || edge - edges[i - 1] > Same / 2)]);
        (Pixel, Share) = (new int[Strips.Count], new double[Strips.Count]);
        for (int i = 0, pixel = 0; i < Strips.Count; i++)
        {
            double middle = Strips.Middle(i);
            Pixel[i] = pixel = pixels.Locate(ref middle, pixel);
            Share[i] =
                size(Strips.Edges[i], Strips.Edges[i + 1])
                / (density ? 1 : size(pixels.Edges[pixel], pixels.Edges[pixel + 1]));
        }
    }

    public Axis Strips { get; }

    /// <summary>The pixel that each strip is in.</summary>
    public int[] Pixel { get; }

    /// <summary>Each strip's share of its pixel or, for a density, its own size.</summary>
    public double[] Share { get; }
}
