namespace Inventory.Measurement;

/// <summary>One species' excess against another's.</summary>
/// <param name="Slope">By mass.</param>
/// <param name="Readings">How many went into it.</param>
/// <param name="Correlation">Pearson's r, which is NaN where either species does not vary.</param>
internal sealed record Regression(Estimate Slope, int Readings, double Correlation)
{
    /// <summary>
    /// Least squares through the origin: b = Σxy / Σx², with standard error √(Σ(y − bx)² / (n − 1) / Σx²).
    /// </summary>
    public static Regression ThroughOrigin(IReadOnlyList<PairedReading> points)
    {
        int n = points.Count;
        var squares = Estimate.Sum(points.Select(p => p.X * p.X));
        var slope = Estimate.Sum(points.Select(p => p.X * p.Y)) / squares;
        if (n > 1)
        {
            double residuals = points.Sum(p => Math.Pow(p.Y.Value - (slope.Value * p.X.Value), 2));
            slope = slope.WithScatter(Math.Sqrt(residuals / (n - 1) / squares.Value));
        }

        return new Regression(slope, n, Pearson(points));
    }

    private static double Pearson(IReadOnlyList<PairedReading> points)
    {
        bool xVaries = points.Any(p => p.X.Value != points[0].X.Value);
        bool yVaries = points.Any(p => p.Y.Value != points[0].Y.Value);
        if (!xVaries || !yVaries)
            return double.NaN;

        double meanX = points.Average(p => p.X.Value);
        double meanY = points.Average(p => p.Y.Value);
        double Dx(PairedReading p) => p.X.Value - meanX;
        double Dy(PairedReading p) => p.Y.Value - meanY;

        double sxy = points.Sum(p => Dx(p) * Dy(p));
        double sxx = points.Sum(p => Dx(p) * Dx(p));
        double syy = points.Sum(p => Dy(p) * Dy(p));
        return sxy / Math.Sqrt(sxx * syy);
    }
}
