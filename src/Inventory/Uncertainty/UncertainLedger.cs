using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Fuels;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;

namespace Inventory.Uncertainty;

/// <summary>
/// The ledger as a graph of uncertain numbers. A row of a table is one node however many sources use it:
/// a factor shared by 30 provinces is one uncertain number, not 30.
/// </summary>
internal sealed class UncertainLedger
{
    private readonly long _seed;
    private readonly Func<Factor, UncertainInput?> _groupOf;
    private readonly ProblemList _problems;
    private readonly Dictionary<object, Node?> _nodes = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Rate[], Node?[]> _rates = [];

    /// <param name="ledger">The central values.</param>
    /// <param name="seed">Of the random numbers.</param>
    /// <param name="groupOf">The group that a factor is fully correlated with, if any.</param>
    /// <param name="problems">Receives distributions that reach below zero.</param>
    public UncertainLedger(
        EmissionLedger ledger,
        long seed,
        Func<Factor, UncertainInput?> groupOf,
        ProblemList problems
    )
    {
        (Ledger, _seed, _groupOf, _problems) = (ledger, seed, groupOf, problems);
        Entries =
        [
            .. ledger
                .Entries.Where(e => e.Source.Amount.Value > 0)
                .Select(e => new UncertainEntry(e, AmountOf(e.Source), RatesOf(e.Rates))),
        ];
    }

    public EmissionLedger Ledger { get; }

    public IReadOnlyList<UncertainEntry> Entries { get; }

    /// <summary>The leaves of steps, factors and properties, which regions have in common.</summary>
    public List<Leaf> Shared { get; } = [];

    /// <summary>The inputs that add to some total and state no uncertainty.</summary>
    public List<UncertainInput> Unstated { get; } = [];

    private Node? AmountOf(Source source)
    {
        var activity = source.Activity;
        for (var control = source.Controls; control is not null; control = control.Previous)
        {
            foreach (var row in control.Rows)
                LeafOf(row, () => new("control", $"{row.Pattern} {row.Pollutant}".Trim(), row.Origin), null, 1);
        }
        var own = LeafOf(
            activity,
            () => new("activity", $"{activity.Key}{(activity.Position is { } at ? $" at {at}" : "")}", activity.Origin),
            activity.Spread,
            activity.Value.Value
        );
        return Node.Product([(own, 1), (TrailOf(source.LastStep), 1)]);
    }

    /// <summary>The shares of a split are drawn one by one and divided by their sum, so they still add up to 1.</summary>
    private Node? TrailOf(AppliedStep? trail) => trail is null ? null : Once(trail, () =>
            {
                Node? Of(StepRow row) =>
                    LeafOf(
                        row,
                        () =>
                            new(
                                trail.Step.Kind == StepKind.Split ? "split" : "scale",
                                $"{row.Origin.File}: {row.Description}",
                                row.Origin
                            ),
                        row.Spread,
                        trail.Step.Kind == StepKind.Split && trail.Siblings.Count == 1 ? 0 : row.Value.Value
                    );
                var sum =
                    trail.Step.Kind == StepKind.Split
                        ? Once(trail.Siblings, () =>
                            Node.Mean(trail.Siblings.Select(row => (row.Value.Value * row.Unit.Scale, Of(row))))
                        )
                        : null;
                return Node.Product([
                    (TrailOf(trail.Previous), 1),
                    (Of(trail.Row), 1),
                    (sum, -1),
                    (ConversionOf(trail.Conversion), 1),
                ]);
            });

    private Node? ConversionOf(Conversion conversion) => Once(conversion, () => Node.Product(
                conversion.Links.Select(link =>
                {
                    var property = link.Property;
                    var leaf = LeafOf(
                        property,
                        () => new("property", $"{property.Property} of {property.Pattern}", property.Origin),
                        property.Spread,
                        property.Value
                    );
                    return (
                        property.Property is "moisture" or "ash"
                            ? Node.Mean([(1, null), (-property.InBaseUnits, leaf)])
                            : leaf,
                        link.Power
                    );
                })
            ));

    private Node?[] RatesOf(Rate[] rates) =>
        _rates.TryGetValue(rates, out var known) ? known : _rates[rates] = Array.ConvertAll(rates, RateOf);

    private Node? RateOf(Rate rate) => rate.Value.Value == 0 ? null : Once(rate, () =>
            {
                var factor = rate.Factor;
                var own = factor is null
                    ? null
                    : LeafOf(
                        factor,
                        () =>
                            _groupOf(factor)
                            ?? new("factor", $"{factor.Pollutant} of {factor.Pattern} in {factor.Set}", factor.Origin),
                        factor.Spread,
                        factor.Value.Value
                    );
                var parents =
                    factor is { SdIncludesParent: true } && own is not null
                        ? null
                        : Node.Mean(rate.Parents.Select(p => (p.Coefficient * p.Rate.Value.Value, RateOf(p.Rate))));
                return Node.Product([(own, 1), (ConversionOf(rate.Conversion), 1), (parents, 1)]);
            });

    /// <summary>A spread of zero says that the input is exact; no spread at all says nothing.</summary>
    private Node? LeafOf(object row, Func<UncertainInput> describe, Spread? spread, double value) =>
        value == 0 ? null : Once(row, () =>
            {
                var input = describe();
                if (spread is null)
                    Unstated.Add(input);
                if (spread is null || new Variate(spread, value) is not { RelativeSd: > 0 } variate)
                    return null;
                if (variate.GoesNegative)
                    _problems.Warn(
                        input.Origin,
                        "This distribution reaches below zero, and is not cut off there. A lognormal suits so wide a spread better."
                    );
                var leaf = new Leaf(input, variate, _seed);
                if (row is not Activity)
                    Shared.Add(leaf);
                return leaf;
            });

    private Node? Once(object key, Func<Node?> make) =>
        _nodes.TryGetValue(key, out var node) ? node : _nodes[key] = make();
}
