namespace Inventory.Uncertainty;

/// <summary>A term of a sum. Its ratio is null if it is exact.</summary>
internal readonly record struct WeightedRatio(double Weight, UncertainRatio? Ratio)
{
    public IEnumerable<InputEffect> Effects
    {
        get
        {
            foreach (var (input, change) in Ratio?.Effects ?? [])
                yield return new InputEffect(input, change * Weight);
        }
    }
}
