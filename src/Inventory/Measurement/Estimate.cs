namespace Inventory.Measurement;

/// <summary>
/// A number with first-order uncertainty. It keeps ∂value/∂input × sd for each independent input,
/// so an input that stands both above and below a fraction bar cancels instead of counting twice.
/// </summary>
internal sealed class Estimate
{
    private static int _inputs;

    private readonly Dictionary<int, double> _terms;

    private Estimate(double value, Dictionary<int, double> terms) => (Value, _terms) = (value, terms);

    public double Value { get; }

    /// <summary>√Σ(∂value/∂input × sd)².</summary>
    public double Sd => Math.Sqrt(_terms.Values.Sum(t => t * t));

    /// <summary>A new input, independent of all others.</summary>
    public static Estimate Of(double value, double sd) =>
        new(value, sd > 0 ? new() { [Interlocked.Increment(ref _inputs)] = sd } : []);

    public static implicit operator Estimate(double exact) => new(exact, []);

    public static Estimate operator +(Estimate a, Estimate b) => Linear(a.Value + b.Value, [(a, 1), (b, 1)]);

    public static Estimate operator -(Estimate a, Estimate b) => Linear(a.Value - b.Value, [(a, 1), (b, -1)]);

    public static Estimate operator *(Estimate a, Estimate b) =>
        Linear(a.Value * b.Value, [(a, b.Value), (b, a.Value)]);

    public static Estimate operator /(Estimate a, Estimate b) =>
        Linear(a.Value / b.Value, [(a, 1 / b.Value), (b, -a.Value / b.Value / b.Value)]);

    public static Estimate Sum(IEnumerable<Estimate> parts)
    {
        var all = parts.ToList();
        return Linear(all.Sum(p => p.Value), all.Select(p => (p, 1.0)));
    }

    /// <summary>The mean of repeated readings, whose standard error is s/√n.</summary>
    public static Estimate Mean(IReadOnlyList<Estimate> readings)
    {
        int n = readings.Count;
        var mean = Sum(readings) / n;
        return n == 1
            ? mean
            : mean.WithScatter(Math.Sqrt(readings.Sum(r => Math.Pow(r.Value - mean.Value, 2)) / (n - 1) / n));
    }

    /// <summary>Raises the sd to a standard error seen in the data. The scatter already holds the readings' own errors, so the two are not added.</summary>
    public Estimate WithScatter(double standardError) =>
        this + Of(0, Math.Sqrt(Math.Max(0, (standardError * standardError) - (Sd * Sd))));

    private static Estimate Linear(double value, IEnumerable<(Estimate Part, double Derivative)> parts)
    {
        var terms = new Dictionary<int, double>();
        foreach (var (part, derivative) in parts)
        {
            foreach (var (input, term) in part._terms)
                terms[input] = terms.GetValueOrDefault(input) + (derivative * term);
        }
        return new Estimate(value, terms);
    }
}
