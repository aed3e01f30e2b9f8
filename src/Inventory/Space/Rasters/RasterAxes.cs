using Inventory.Diagnostics;
using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>The pixel edges of a raster, known to lie on the globe and to go round it at most once.</summary>
internal sealed record RasterAxes(Axis Lon, Axis Lat)
{
    /// <summary>Enough for the globe at one arc second.</summary>
    private const int MostPixelsPerAxis = 2_000_000;

    /// <summary>The number of pixels that a file declares along one side, if it is a possible one.</summary>
    public static int PixelCount(double declared, string name)
    {
        if (declared is >= 1 and <= MostPixelsPerAxis && double.IsInteger(declared))
            return (int)declared;

        throw RasterError.In(
            name,
            $"The raster declares {Wording.Number(declared, 12)} pixels along one side; "
                + $"it must have from 1 to {MostPixelsPerAxis:N0}. "
                + "Check that the file is whole, or cut out the part that you need."
        );
    }

    /// <summary>
    /// Cuts pixels off at the poles, and leaves out a last column that repeats the first. It takes the arrays over.
    /// </summary>
    public static RasterAxes OnGlobe(double[] lon, double[] lat, string name)
    {
        CheckAreDegrees(lon, lat, name);

        if (LastColumnRepeatsFirst(lon))
            lon = lon[..^1];
        if (lon[^2] >= lon[0] + 360)
        {
            throw RasterError.In(
                name,
                $"The raster spans {Wording.Number(lon[^1] - lon[0])}° of longitude, so some places would count twice. "
                    + "Cut it to 360° (gdal_translate -projwin)."
            );
        }

        lon[^1] = Math.Min(lon[^1], lon[0] + 360);
        lat[0] = Math.Max(lat[0], -90);
        lat[^1] = Math.Min(lat[^1], 90);
        return new RasterAxes(new Axis(lon), new Axis(lat));
    }

    private static void CheckAreDegrees(double[] lon, double[] lat, string name)
    {
        if (!PixelEdges.Ascends(lon) || !PixelEdges.Ascends(lat))
        {
            throw RasterError.In(
                name,
                "The pixels have no size, or their coordinates are not in order. "
                    + "Check the file's georeferencing with gdalinfo."
            );
        }

        // The outermost rows may reach past the poles, as they do when they are centred there.
        bool areLongitudes = lon[0] >= -361 && lon[^1] <= 721;
        bool everyRowMeetsGlobe = lat[1] > -90 && lat[^2] < 90;
        bool areLatitudes = everyRowMeetsGlobe && lat[0] >= -135 && lat[^1] <= 135;
        if (!areLongitudes || !areLatitudes)
        {
            throw RasterError.NeedsWarping(
                name,
                $"runs {Range(lon)} in x and {Range(lat)} in y, so it is projected or has its axes swapped",
                " (add -s_srs if the file does not state its system)"
            );
        }
    }

    private static string Range(double[] edges) => $"from {Wording.Number(edges[0])} to {Wording.Number(edges[^1])}";

    private static bool LastColumnRepeatsFirst(double[] lon)
    {
        double firstWidth = lon[1] - lon[0];
        return lon.Length > 2 && Math.Abs(lon[^2] - lon[0] - 360) < firstWidth / 4;
    }
}
