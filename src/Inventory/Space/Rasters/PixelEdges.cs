using Inventory.Diagnostics;
using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>Pixel edges from the rounded numbers that files give, in degrees and ascending.</summary>
internal static class PixelEdges
{
    /// <summary>Enough for the globe at one arc second.</summary>
    private const int MostPixelsPerAxis = 2_000_000;

    /// <summary>Steps are whole numbers of these parts of a degree, tried from the coarsest.</summary>
    private static readonly double[] Parts = [1, 10, 60, 100, 120, 1000, 3600, 10_000];

    /// <summary>From a point that lies some pixels past the first edge, and a step that is negative if the pixels run backwards.</summary>
    public static double[] FromStep(double origin, double pixelsIn, double step, int count)
    {
        double size = Math.Abs(step),
            slack = 1e-7 * size;
        for (int decimals = 12; decimals >= 5 && Math.Round(size, decimals) == size; decimals--)
            slack = Math.Max(slack, Math.Min(Math.Pow(10, -decimals), 1e-5 * size));
        size = CleanStep(size, slack);
        step = Math.CopySign(size, step);
        double first = CleanEdge(origin - (pixelsIn * step), size, Math.Min(1e-5, size / 100)),
            last = first + (step * count);
        return Axis.Regular(Math.Min(first, last), Math.Max(first, last), count).Edges;
    }

    /// <summary>From two or more ascending centres: halfway between them, and as far again at the ends.</summary>
    public static double[] FromCentres(double[] centres, bool isLatitude)
    {
        if (Fit(centres, 0.5) is { } regular)
            return regular;
        if (
            isLatitude
            && centres.Length > 3
            && Fit(centres[1..^1], 0.5) is { } inner
            && Math.Abs(centres[0] - ((inner[0] - 90) / 2)) < 1e-3
            && Math.Abs(centres[^1] - ((inner[^1] + 90) / 2)) < 1e-3
        )
            return [-90, .. inner, 90];
        return
        [
            centres[0] - ((centres[1] - centres[0]) / 2),
            .. centres.Zip(centres[1..], (a, b) => (a + b) / 2),
            centres[^1] + ((centres[^1] - centres[^2]) / 2),
        ];
    }

    public static double[] FromEdges(double[] edges) =>
        Fit(edges, 0)
        ?? (edges.Length > 4 && Fit(edges[1..^1], 0) is { } inner ? [edges[0], .. inner, edges[^1]] : edges);

    /// <summary>Cuts pixels off at the poles, and leaves out a last column that repeats the first.</summary>
    public static (Axis Lon, Axis Lat) OnGlobe(double[] lon, double[] lat, string name)
    {
        if (!Ascends(lon) || !Ascends(lat))
            throw new InputException(
                new Origin(name),
                "The pixels have no size, or their coordinates are not in order. Check the file's georeferencing with gdalinfo."
            );
        if (lon[0] < -361 || lon[^1] > 721 || lat[1] <= -90 || lat[^2] >= 90 || lat[0] < -135 || lat[^1] > 135)
        {
            throw Projected(
                name,
                $"runs from {Wording.Number(lon[0])} to {Wording.Number(lon[^1])} in x and from {Wording.Number(lat[0])} to {Wording.Number(lat[^1])} in y, "
                    + "so it is projected or has its axes swapped",
                " (add -s_srs if the file does not state its system)"
            );
        }
        if (lon.Length > 2 && Math.Abs(lon[^2] - lon[0] - 360) < (lon[1] - lon[0]) / 4)
            lon = lon[..^1];
        if (lon[^2] >= lon[0] + 360)
            throw new InputException(
                new Origin(name),
                $"The raster spans {Wording.Number(lon[^1] - lon[0])}° of longitude, so some places would count twice. Cut it to 360° (gdal_translate -projwin)."
            );
        (lon[^1], lat[0], lat[^1]) = (Math.Min(lon[^1], lon[0] + 360), Math.Max(lat[0], -90), Math.Min(lat[^1], 90));
        return (new Axis(lon), new Axis(lat));
    }

    public static InputException Projected(string name, string fault, string advice = "") =>
        new(
            new Origin(name),
            $"The raster {fault}. Rasters must be in longitude and latitude. Convert it with: gdalwarp -t_srs EPSG:4326 -r sum IN OUT.tif{advice}. For densities and fluxes use -r average."
        );

    public static int Count(double declared, string name) =>
        declared is >= 1 and <= MostPixelsPerAxis && double.IsInteger(declared)
            ? (int)declared
            : throw new InputException(
                new Origin(name),
                $"The raster declares {Wording.Number(declared, 12)} pixels along one side; it must have from 1 to {MostPixelsPerAxis:N0}. Check that the file is whole, or cut out the part that you need."
            );

    public static bool Ascends(double[] values)
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (!(values[i] > values[i - 1]))
                return false;
        }
        return double.IsFinite(values[0]) && double.IsFinite(values[^1]);
    }

    /// <summary>The regular lattice on which the points lie to within their rounding, as centres (0.5 pixels in) or as edges (0); null if there is none.</summary>
    private static double[]? Fit(double[] points, double pixelsIn)
    {
        int gaps = points.Length - 1;
        double step = (points[^1] - points[0]) / gaps,
            scatter = 0;
        bool single = true;
        for (int i = 0; i <= gaps; i++)
        {
            scatter = Math.Max(scatter, Math.Abs(points[i] - points[0] - (i * step)));
            single &= (float)points[i] == points[i];
        }
        double rounding = single ? 1.2e-7 * Math.Max(Math.Abs(points[0]), Math.Abs(points[^1])) : 1e-9;
        if (!(scatter <= Math.Min(1e-4, step / 50) + rounding))
            return null;
        double noise = Math.Max(rounding, 1.5 * scatter),
            middle = (points[0] + points[^1]) / 2;
        step = CleanStep(step, Math.Max(2 * noise / gaps, 1e-7 * step));
        int count = pixelsIn > 0 ? points.Length : gaps;
        double first = CleanEdge(middle - (step * count / 2), step, Math.Max(noise, Math.Min(1e-5, step / 100)));
        return Axis.Regular(first, first + (step * count), count).Edges;
    }

    private static double CleanStep(double step, double slack) =>
        Parts
            .Select(parts => Math.Round(step * parts) / parts)
            .Append(1 / Math.Min(Math.Round(1 / step), 3600))
            .FirstOrDefault(clean => clean > 0 && Math.Abs(clean - step) <= slack, step);

    /// <summary>A lattice has an edge or a centre at zero, or else starts at a short decimal.</summary>
    private static double CleanEdge(double edge, double step, double slack) =>
        new[] { Math.Round(edge), Math.Round(2 * edge / step) * step / 2, Math.Round(edge, 3) }.FirstOrDefault(
            clean => Math.Abs(clean - edge) <= slack,
            edge
        );
}
