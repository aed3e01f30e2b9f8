namespace Inventory.Uncertainty;

/// <summary>
/// One thread's values of the ratios for consecutive draws, few enough to stay in the processor's cache.
/// Each ratio is worked out once.
/// </summary>
internal sealed class DrawBatch
{
    public const int Length = 1024;

    private static readonly double[] Ones = [.. Enumerable.Repeat(1.0, Length)];

    private readonly Dictionary<UncertainRatio, double[]> _known = [];
    private readonly Stack<double[]> _spare = [];

    public int FirstDraw { get; private set; }

    /// <summary>The draws of the fewest batches that hold so many.</summary>
    public static int RoundUp(int draws) => (draws + Length - 1) / Length * Length;

    public void MoveTo(int firstDraw)
    {
        foreach (double[] values in _known.Values)
            _spare.Push(values);
        _known.Clear();
        FirstDraw = firstDraw;
    }

    public ReadOnlySpan<double> ValuesOf(UncertainRatio? ratio)
    {
        if (ratio is null)
            return Ones;
        if (ratio is InputRatio { KeptDraws: { } kept })
            return PartOf(kept);
        if (_known.TryGetValue(ratio, out double[]? known))
            return known;

        double[] values = _spare.Count > 0 ? _spare.Pop() : new double[Length];
        ratio.Evaluate(this, values);
        _known[ratio] = values;
        return values;
    }

    /// <summary>This batch's place among all the draws.</summary>
    public Span<double> PartOf(double[] draws) => draws.AsSpan(FirstDraw, Length);
}
