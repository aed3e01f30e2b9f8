namespace Inventory.Uncertainty;

/// <summary>An input row's own distribution, driven by its input's random numbers.</summary>
internal sealed class Leaf(UncertainInput input, Variate variate, long seed) : Node
{
    private readonly ulong _stream = Draws.StreamOf(seed, $"{input.Kind} {input.Name}");

    public override IReadOnlyList<(UncertainInput, double)> Effects { get; } = [(input, variate.RelativeSd)];

    /// <summary>All draws, kept for a leaf that many regions use; otherwise they are made again when asked for.</summary>
    public double[]? Kept { get; set; }

    public override void Evaluate(Block block, Span<double> values)
    {
        Draws.Uniform(_stream, block.First, values);
        variate.Transform(values);
    }
}
