using Inventory.Diagnostics;
using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>Finds the pixel edges of a longitude or latitude: those that the file states, or else by centres.</summary>
internal sealed class NetCdfAxisReader(
    NetCdfReader file,
    NetCdfInputVariable coordinate,
    bool isLatitude,
    string fileName
)
{
    private string QuotedName => Wording.Quote(coordinate.Name);

    public NetCdfAxis AxisOf(NetCdfInputVariable variable)
    {
        double[] centres = ReadCentres();
        bool descends = centres[0] > centres[^1];
        if (descends)
            Array.Reverse(centres);
        if (!PixelEdges.Ascends(centres))
        {
            throw RasterError.In(
                fileName,
                $"The values of {QuotedName} neither rise nor fall throughout. "
                    + "Sort the file along it, and remove repeats."
            );
        }

        int dimension = variable.Dimensions.ToList().IndexOf(coordinate.Dimensions[0]);
        return new NetCdfAxis(dimension, Edges(centres, descends), descends);
    }

    /// <summary>The longitude that is the same place, within half a turn of another.</summary>
    private static double Beside(double lon, double other) => lon - (360 * Math.Round((lon - other) / 360));

    private double[] ReadCentres()
    {
        int count = RasterAxes.PixelCount(coordinate.Dimensions[0].Length, fileName);
        double[] centres = file.ValuesOf(coordinate);
        if (isLatitude || count <= 2)
            return centres;

        // Longitudes may jump by a whole turn, as in 358, 359, 0, 1.
        for (int i = 1; i < count; i++)
            centres[i] = Beside(centres[i], centres[i - 1]);
        return centres;
    }

    private double[] Edges(double[] centres, bool descends)
    {
        if (file.BoundsOf(coordinate) is { } bounds)
        {
            if (descends)
                Array.Reverse(bounds);
            return PixelEdges.FromEdges(JoinBounds(bounds, centres));
        }

        if (file.HemcoEdgesOf(coordinate) is { } edges)
            return PixelEdges.FromEdges(edges);

        if (centres.Length > 1)
            return PixelEdges.FromCentres(centres, isLatitude);

        throw RasterError.In(
            fileName,
            $"{QuotedName} has one value, which does not tell the size of a pixel. Give it a bounds variable."
        );
    }

    /// <summary>Each pixel must start where the last ends, and hold its centre, to a twentieth of its size.</summary>
    private double[] JoinBounds(double[] bounds, double[] centres)
    {
        double[] edges = new double[centres.Length + 1];
        for (int i = 0; i < centres.Length; i++)
        {
            double centre = centres[i];
            double one = BoundBeside(bounds[2 * i], centre);
            double other = BoundBeside(bounds[(2 * i) + 1], centre);
            double low = Math.Min(one, other);
            double high = Math.Max(one, other);
            if (i == 0)
                edges[0] = low;
            edges[i + 1] = high;

            double slack = (high - low) / 20;
            bool joinsLast = Math.Abs(low - edges[i]) <= slack;
            bool holdsCentre = centre >= edges[i] - slack && centre <= high + slack;
            if (!joinsLast || !holdsCentre)
                throw BadBounds(centre);
        }
        return edges;
    }

    private double BoundBeside(double bound, double centre) => isLatitude ? bound : Beside(bound, centre);

    private InputException BadBounds(double centre) =>
        RasterError.In(
            fileName,
            $"The bounds of {QuotedName} leave a gap, overlap or miss the centre at {Wording.Number(centre)}. "
                + "Mend them, or remove the bounds variable."
        );
}
