namespace Inventory.Uncertainty;

/// <summary>An input row's own distribution, driven by its input's random numbers.</summary>
internal sealed class InputRatio(RandomInput input, Variate variate) : UncertainRatio
{
    public override IReadOnlyList<InputEffect> Effects { get; } = [new(input, variate.RelativeSd)];

    /// <summary>All draws, kept for an input that many regions use. Others are drawn again when asked for.</summary>
    public double[]? KeptDraws { get; set; }

    public override void Evaluate(DrawBatch batch, Span<double> values)
    {
        input.Stream.FillUniform(batch.FirstDraw, values);
        variate.Transform(values);
    }
}
