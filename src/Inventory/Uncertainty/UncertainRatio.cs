namespace Inventory.Uncertainty;

/// <summary>
/// An uncertain number over its central value, so that it is 1 when every input is central.
/// Null stands for an exact one.
/// </summary>
internal abstract class UncertainRatio
{
    /// <summary>One for each uncertain input, or group of correlated inputs, that it depends on.</summary>
    public abstract IReadOnlyList<InputEffect> Effects { get; }

    /// <summary>Gives its value in each draw of a batch.</summary>
    public abstract void Evaluate(DrawBatch batch, Span<double> values);

    /// <summary>The effects of Σ weight × ratio. An input that several terms depend on comes once.</summary>
    protected static List<InputEffect> EffectsOfSum(IEnumerable<WeightedRatio> terms) =>
        [
            .. terms
                .SelectMany(term => term.Effects)
                .GroupBy(effect => effect.Input)
                .Select(same => new InputEffect(same.Key, same.Sum(effect => effect.Change))),
        ];
}
