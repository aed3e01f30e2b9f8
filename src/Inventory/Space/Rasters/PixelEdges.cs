using Inventory.Space.Grids;

namespace Inventory.Space.Rasters;

/// <summary>Pixel edges from the rounded numbers that files give, in degrees and ascending.</summary>
internal static class PixelEdges
{
    /// <summary>How many pixels past its edge a pixel's corner lies.</summary>
    public const double AtEdge = 0;

    /// <summary>How many pixels past its edge a pixel's centre lies.</summary>
    public const double AtCentre = 0.5;

    /// <summary>The relative spacing of single-precision numbers.</summary>
    private const double SingleRounding = 1.2e-7;

    /// <summary>In degrees.</summary>
    private const double DoubleRounding = 1e-9;

    /// <summary>The share of itself by which any step may be off.</summary>
    private const double StepRounding = 1e-7;

    private const double ArcSecondsPerDegree = 3600;

    /// <summary>Steps are whole numbers of these parts of a degree, tried from the coarsest.</summary>
    private static readonly double[] PartsOfDegree = [1, 10, 60, 100, 120, 1000, ArcSecondsPerDegree, 10_000];

    /// <param name="origin">A coordinate that the file states.</param>
    /// <param name="pixelsIn">How many pixels past the first edge it lies.</param>
    /// <param name="step">Negative if the pixels run backwards.</param>
    /// <param name="count">The number of pixels.</param>
    public static double[] FromStep(double origin, double pixelsIn, double step, int count)
    {
        double statedSize = Math.Abs(step);
        double size = CleanStep(statedSize, SlackOfPrinted(statedSize));
        double cleanStep = Math.CopySign(size, step);
        double first = CleanEdge(origin - (pixelsIn * cleanStep), size, EdgeSlack(size));
        double last = first + (cleanStep * count);
        return Axis.Regular(Math.Min(first, last), Math.Max(first, last), count).Edges;
    }

    /// <summary>From two or more ascending centres: halfway between them, and as far again at the ends.</summary>
    public static double[] FromCentres(double[] centres, bool isLatitude)
    {
        if (FitLattice(centres, areCentres: true) is { } regular)
            return regular;

        if (isLatitude && FitBetweenPolarCaps(centres) is { } capped)
            return capped;

        double first = centres[0] - ((centres[1] - centres[0]) / 2);
        var between = centres.Zip(centres[1..], (a, b) => (a + b) / 2);
        double last = centres[^1] + ((centres[^1] - centres[^2]) / 2);
        return [first, .. between, last];
    }

    /// <summary>The stated edges, made regular if they are so but for rounding, or but for the two ends.</summary>
    public static double[] FromEdges(double[] edges)
    {
        if (FitLattice(edges, areCentres: false) is { } regular)
            return regular;

        if (edges.Length > 4 && FitLattice(edges[1..^1], areCentres: false) is { } inner)
            return [edges[0], .. inner, edges[^1]];

        return edges;
    }

    /// <summary>Whether the values are finite, and each is above the one before.</summary>
    public static bool Ascends(double[] values)
    {
        for (int i = 1; i < values.Length; i++)
        {
            if (!(values[i] > values[i - 1]))
                return false;
        }
        return double.IsFinite(values[0]) && double.IsFinite(values[^1]);
    }

    /// <summary>For rows that are regular but for a row of another height at each pole, as in GEOS-Chem.</summary>
    private static double[]? FitBetweenPolarCaps(double[] centres)
    {
        if (centres.Length <= 3 || FitLattice(centres[1..^1], areCentres: true) is not { } inner)
            return null;

        double southCentre = (inner[0] - 90) / 2;
        double northCentre = (inner[^1] + 90) / 2;
        bool areCaps = Math.Abs(centres[0] - southCentre) < 1e-3 && Math.Abs(centres[^1] - northCentre) < 1e-3;
        return areCaps ? [-90, .. inner, 90] : null;
    }

    /// <summary>The edges of the regular lattice on which the points lie to within their rounding, if any.</summary>
    private static double[]? FitLattice(double[] points, bool areCentres)
    {
        int gaps = points.Length - 1;
        double meanStep = (points[^1] - points[0]) / gaps;
        double scatter = Scatter(points, meanStep);
        double rounding = RoundingOf(points);
        bool isRegular = scatter <= Math.Min(1e-4, meanStep / 50) + rounding;
        if (!isRegular)
            return null;

        double noise = Math.Max(rounding, 1.5 * scatter);
        double step = CleanStep(meanStep, Math.Max(2 * noise / gaps, StepRounding * meanStep));
        int count = areCentres ? points.Length : gaps;
        double middle = (points[0] + points[^1]) / 2;
        double first = CleanEdge(middle - (step * count / 2), step, Math.Max(noise, EdgeSlack(step)));
        return Axis.Regular(first, first + (step * count), count).Edges;
    }

    /// <summary>The furthest that a point lies from where even steps would put it.</summary>
    private static double Scatter(double[] points, double step)
    {
        double scatter = 0;
        for (int i = 0; i < points.Length; i++)
            scatter = Math.Max(scatter, Math.Abs(points[i] - points[0] - (i * step)));
        return scatter;
    }

    /// <summary>How far ascending points may be off for the precision in which they were stored.</summary>
    private static double RoundingOf(double[] points)
    {
        foreach (double point in points)
        {
            if ((float)point != point)
                return DoubleRounding;
        }
        return SingleRounding * Math.Max(Math.Abs(points[0]), Math.Abs(points[^1]));
    }

    /// <summary>A step that was printed to a few decimals, such as 0.0083333, may be off in the last of them.</summary>
    private static double SlackOfPrinted(double step)
    {
        double slack = StepRounding * step;
        for (int decimals = 12; decimals >= 5 && Math.Round(step, decimals) == step; decimals--)
        {
            double lastPlace = Math.Pow(10, -decimals);
            slack = Math.Max(slack, Math.Min(lastPlace, 1e-5 * step));
        }
        return slack;
    }

    /// <summary>How far an edge may be moved to clean it: about a metre, or a hundredth of a smaller pixel.</summary>
    private static double EdgeSlack(double step) => Math.Min(1e-5, step / 100);

    /// <summary>A step is a whole number of common parts of a degree, or else goes into a degree evenly.</summary>
    private static double CleanStep(double step, double slack)
    {
        foreach (double parts in PartsOfDegree)
        {
            double wholeParts = Math.Round(step * parts) / parts;
            if (IsNear(wholeParts))
                return wholeParts;
        }

        double unitFraction = 1 / Math.Min(Math.Round(1 / step), ArcSecondsPerDegree);
        return IsNear(unitFraction) ? unitFraction : step;

        bool IsNear(double clean) => clean > 0 && Math.Abs(clean - step) <= slack;
    }

    /// <summary>A lattice has an edge or a centre at zero, or else starts at a short decimal.</summary>
    private static double CleanEdge(double edge, double step, double slack)
    {
        double wholeDegrees = Math.Round(edge);
        double wholeHalfSteps = Math.Round(2 * edge / step) * step / 2;
        double shortDecimal = Math.Round(edge, 3);
        double[] candidates = [wholeDegrees, wholeHalfSteps, shortDecimal];
        return candidates.FirstOrDefault(clean => Math.Abs(clean - edge) <= slack, edge);
    }
}
