namespace Inventory.Measurement;

/// <summary>
/// A number with first-order uncertainty. It keeps ∂value/∂input × sd for each independent input,
/// so an input that stands both above and below a fraction bar cancels instead of counting twice.
/// </summary>
internal sealed class Estimate
{
    private static int _lastInput;

    /// <summary>By the number of the input. They are filled in only while the estimate is being made.</summary>
    private readonly Dictionary<int, double> _terms = [];

    private Estimate(double value) => Value = value;

    public double Value { get; }

    /// <summary>√Σ(∂value/∂input × sd)².</summary>
    public double Sd => Math.Sqrt(_terms.Values.Sum(term => term * term));

    /// <summary>A new input, independent of all others.</summary>
    public static Estimate Of(double value, double sd)
    {
        var input = new Estimate(value);
        if (sd > 0)
            input._terms[Interlocked.Increment(ref _lastInput)] = sd;
        return input;
    }

    public static implicit operator Estimate(double exact) => new(exact);

    public static Estimate operator +(Estimate a, Estimate b) => Combine(a.Value + b.Value, a, b, byA: 1, byB: 1);

    public static Estimate operator -(Estimate a, Estimate b) => Combine(a.Value - b.Value, a, b, byA: 1, byB: -1);

    public static Estimate operator *(Estimate a, Estimate b) =>
        Combine(a.Value * b.Value, a, b, byA: b.Value, byB: a.Value);

    public static Estimate operator /(Estimate a, Estimate b) =>
        Combine(a.Value / b.Value, a, b, byA: 1 / b.Value, byB: -a.Value / b.Value / b.Value);

    public static Estimate Sum(IEnumerable<Estimate> parts)
    {
        var all = parts.ToList();
        var sum = new Estimate(all.Sum(part => part.Value));
        foreach (var part in all)
            sum.AddTermsOf(part, derivative: 1);
        return sum;
    }

    /// <summary>The mean of repeated readings, whose standard error is s/√n.</summary>
    public static Estimate Mean(IReadOnlyList<Estimate> readings)
    {
        int n = readings.Count;
        var mean = Sum(readings) / n;
        if (n == 1)
            return mean;

        double variance = readings.Sum(reading => Math.Pow(reading.Value - mean.Value, 2)) / (n - 1);
        return mean.WithScatter(Math.Sqrt(variance / n));
    }

    /// <summary>
    /// Raises the sd to a standard error seen in the data.
    /// The scatter already holds the readings' own errors, so the two are not added.
    /// </summary>
    public Estimate WithScatter(double standardError)
    {
        double unexplainedVariance = Math.Max(0, (standardError * standardError) - (Sd * Sd));
        return this + Of(0, Math.Sqrt(unexplainedVariance));
    }

    /// <summary>A function of a and b, from its value and its derivatives by each.</summary>
    private static Estimate Combine(double value, Estimate a, Estimate b, double byA, double byB)
    {
        var result = new Estimate(value);
        result.AddTermsOf(a, byA);
        result.AddTermsOf(b, byB);
        return result;
    }

    /// <summary>The chain rule.</summary>
    private void AddTermsOf(Estimate part, double derivative)
    {
        foreach (var (input, term) in part._terms)
            _terms[input] = _terms.GetValueOrDefault(input) + (derivative * term);
    }
}
