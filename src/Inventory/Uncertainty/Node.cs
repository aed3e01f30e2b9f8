using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Gridding;

namespace Inventory.Uncertainty;

/// <summary>An uncertain number over its central value, so that it is 1 when every input is central. Null stands for an exact one.</summary>
internal abstract class Node
{
    /// <summary>For each uncertain input, or group of correlated inputs, the relative change that one sd of it makes, to first order.</summary>
    public abstract IReadOnlyList<(UncertainInput Input, double Effect)> Effects { get; }

    public abstract void Evaluate(Block block, Span<double> values);

    public static Node? Product(IEnumerable<(Node? Node, int Power)> parts) =>
        parts.Where(p => p.Node is not null).Select(p => (p.Node!, p.Power)).ToArray() switch
        {
            [] => null,
            [(var only, 1)] => only,
            var several => new ProductNode(several),
        };

    /// <summary>Σ weight × node / Σ weight. The weights may be negative, as in 1 − moisture.</summary>
    public static Node? Mean(IEnumerable<(double Weight, Node? Node)> terms)
    {
        var all = terms.Where(t => t.Weight != 0).ToList();
        double sum = all.Sum(t => t.Weight);
        return sum == 0 || all.TrueForAll(t => t.Node is null) ? null
            : all.Count == 1 ? all[0].Node
            : new MeanNode([.. all.Select(t => (t.Weight / sum, t.Node))]);
    }

    private static List<(UncertainInput, double)> Gather(IEnumerable<(double Times, Node? Node)> parts) =>
        [
            .. parts
                .SelectMany(p => (p.Node?.Effects ?? []).Select(e => (e.Input, Effect: e.Effect * p.Times)))
                .GroupBy(e => e.Input)
                .Select(g => (g.Key, g.Sum(e => e.Effect))),
        ];

    private sealed class ProductNode((Node Node, int Power)[] parts) : Node
    {
        public override IReadOnlyList<(UncertainInput, double)> Effects { get; } =
            Gather(parts.Select(p => ((double)p.Power, (Node?)p.Node)));

        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public override void Evaluate(Block block, Span<double> values)
        {
            values.Fill(1);
            var product = MemoryMarshal.Cast<double, Vector<double>>(values);
            foreach (var (node, power) in parts)
            {
                var factor = MemoryMarshal.Cast<double, Vector<double>>(block.ValuesOf(node));
                for (int i = 0; i < product.Length; i++)
                    product[i] = power > 0 ? product[i] * factor[i] : product[i] / factor[i];
            }
        }
    }

    private sealed class MeanNode((double Weight, Node? Node)[] terms) : Node
    {
        public override IReadOnlyList<(UncertainInput, double)> Effects { get; } = Gather(terms);

        public override void Evaluate(Block block, Span<double> values)
        {
            values.Clear();
            foreach (var (weight, node) in terms)
                Kernel.MultiplyAdd(block.ValuesOf(node), weight, values);
        }
    }
}
