namespace Inventory.Measurement;

/// <summary>The slope of one species' excess on another's, by mass, and Pearson's r, which is NaN where either does not vary.</summary>
internal sealed record Fit(Estimate Slope, int Readings, double Correlation)
{
    /// <summary>Least squares through the origin: b = Σxy / Σx², with standard error √(Σ(y − bx)² / (n − 1) / Σx²).</summary>
    public static Fit ThroughOrigin(IReadOnlyList<(Estimate X, Estimate Y)> points)
    {
        int n = points.Count;
        var squares = Estimate.Sum(points.Select(p => p.X * p.X));
        var slope = Estimate.Sum(points.Select(p => p.X * p.Y)) / squares;
        double residuals = points.Sum(p => Math.Pow(p.Y.Value - (slope.Value * p.X.Value), 2));
        var (x, y) = (points.Average(p => p.X.Value), points.Average(p => p.Y.Value));
        var about = points.Select(p => (X: p.X.Value - x, Y: p.Y.Value - y)).ToList();
        bool varies =
            points.Any(p => p.X.Value != points[0].X.Value) && points.Any(p => p.Y.Value != points[0].Y.Value);
        double r = varies
            ? about.Sum(d => d.X * d.Y) / Math.Sqrt(about.Sum(d => d.X * d.X) * about.Sum(d => d.Y * d.Y))
            : double.NaN;
        return new Fit(n == 1 ? slope : slope.WithScatter(Math.Sqrt(residuals / (n - 1) / squares.Value)), n, r);
    }
}
