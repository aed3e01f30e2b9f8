using Inventory.Gridding;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>Σ weight × ratio / Σ weight. The weights may be negative, as in 1 − moisture.</summary>
internal sealed class MeanRatio : UncertainRatio
{
    /// <summary>Their weights add up to 1.</summary>
    private readonly WeightedRatio[] _terms;

    private MeanRatio(WeightedRatio[] terms)
    {
        _terms = terms;
        Effects = EffectsOfSum(terms);
    }

    public override IReadOnlyList<InputEffect> Effects { get; }

    /// <summary>Null if every term is exact, or if the weights cancel.</summary>
    public static UncertainRatio? Of(IEnumerable<WeightedRatio> terms)
    {
        var counted = terms.Where(term => term.Weight != 0).ToList();
        double sum = counted.Sum(term => term.Weight);
        if (sum == 0 || counted.TrueForAll(term => term.Ratio is null))
            return null;
        if (counted.Count == 1)
            return counted[0].Ratio;

        return new MeanRatio([.. counted.Select(term => term with { Weight = term.Weight / sum })]);
    }

    /// <summary>Of a value that was interpolated between rows.</summary>
    public static UncertainRatio? Of<T>(IEnumerable<Part<T>> parts, Func<T, UncertainRatio?> ratioOf) =>
        Of(parts.Where(part => part.Amount != 0).Select(part => new WeightedRatio(part.Amount, ratioOf(part.Row))));

    /// <summary>Of 1 − a fraction.</summary>
    public static UncertainRatio? OfRest(double fraction, UncertainRatio? ratio) =>
        Of([new(1, null), new(-fraction, ratio)]);

    public override void Evaluate(DrawBatch batch, Span<double> values)
    {
        values.Clear();
        foreach (var (weight, ratio) in _terms)
            Kernel.MultiplyAdd(batch.ValuesOf(ratio), weight, values);
    }
}
