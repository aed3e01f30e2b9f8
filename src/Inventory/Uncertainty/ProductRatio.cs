using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Uncertainty;

/// <summary>Uncertain ratios multiplied and divided, in their order.</summary>
internal sealed class ProductRatio : UncertainRatio
{
    private readonly RaisedRatio[] _terms;

    private ProductRatio(RaisedRatio[] terms)
    {
        _terms = terms;

        // To first order, the relative changes of a product's terms add up.
        Effects = EffectsOfSum(terms.Select(term => new WeightedRatio(term.Power, term.Ratio)));
    }

    public override IReadOnlyList<InputEffect> Effects { get; }

    /// <summary>Null if every term is exact.</summary>
    public static UncertainRatio? Of(IEnumerable<RaisedRatio> terms)
    {
        RaisedRatio[] uncertain = [.. terms.Where(term => term.Ratio is not null)];
        return uncertain switch
        {
            [] => null,
            [{ Power: 1 } only] => only.Ratio,
            _ => new ProductRatio(uncertain),
        };
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Evaluate(DrawBatch batch, Span<double> values)
    {
        values.Fill(1);
        var product = MemoryMarshal.Cast<double, Vector<double>>(values);
        foreach (var (ratio, power) in _terms)
        {
            var term = MemoryMarshal.Cast<double, Vector<double>>(batch.ValuesOf(ratio));
            for (int i = 0; i < product.Length; i++)
                product[i] = power > 0 ? product[i] * term[i] : product[i] / term[i];
        }
    }
}
