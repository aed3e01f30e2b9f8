namespace Inventory.Uncertainty;

/// <summary>An input row's own distribution, driven by its input's random numbers.</summary>
internal sealed class InputRatio(UncertainInput input, Variate variate, long seed) : UncertainRatio
{
    private readonly RandomStream _random = new(seed, $"{input.Kind} {input.Name}");

    public override IReadOnlyList<InputEffect> Effects { get; } = [new(input, variate.RelativeSd)];

    /// <summary>All draws, kept for an input that many regions use. Others are drawn again when asked for.</summary>
    public double[]? KeptDraws { get; set; }

    public override void Evaluate(DrawBatch batch, Span<double> values)
    {
        _random.FillUniform(batch.FirstDraw, values);
        variate.Transform(values);
    }
}
