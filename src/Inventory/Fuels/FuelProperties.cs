using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>Converts amounts between measures by the shortest chain of a fuel's properties.</summary>
internal sealed class FuelProperties
{
    private static readonly Road NoMoisture = new(new MeasureRatio(Measure.Mass, Measure.Dry, 1), Property: null);
    private static readonly Road NoAsh = new(new MeasureRatio(Measure.Dry, Measure.DryAshFree, 1), Property: null);

    /// <summary>What may be assumed to close a chain, the least first.</summary>
    private static readonly Road[][] Assumptions =
    [
        [],
        [NoMoisture],
        [NoAsh],
        [NoMoisture, NoAsh],
    ];

    private readonly IReadOnlyList<PropertySet> _sets;
    private readonly string[] _propertyNames;
    private readonly Dictionary<Request, Conversion?> _conversions = [];

    /// <param name="sets">Tried in order for each property.</param>
    public FuelProperties(IReadOnlyList<PropertySet> sets)
    {
        _sets = sets;
        _propertyNames = [.. Rows.Select(row => row.Property).Distinct().Order(StringComparer.Ordinal)];
        VariesByRegion = Rows.Any(row => !row.Pattern.Region.IsNone);
    }

    public IEnumerable<FuelProperty> Rows => _sets.SelectMany(set => set.Rows);

    public bool VariesByRegion { get; }

    /// <summary>What to tell a user when no chain links two measures.</summary>
    public static string Remedy(Name fuel, Measure from, Measure to) =>
        $"Give {PropertyLinking(from, to)} of {fuel} in the table that `fuels` names under [factors], "
        + "or correct the unit.";

    public FuelProperty? Find(Key key, string property, ProblemList problems) =>
        _sets.Select(set => set.Find(key, property, problems)).FirstOrDefault(found => found is not null);

    /// <summary>Null if no chain of properties links the two measures.</summary>
    public Conversion? Convert(Key key, Measure from, Measure to, ProblemList problems) =>
        ConvertAssuming(key, from, to, problems) is { IsAssumed: false } conversion ? conversion : null;

    /// <summary>
    /// As far as the properties go, in either direction. A moisture or an ash that is not known is taken as zero.
    /// </summary>
    public Conversion? ConvertAssuming(Key key, Measure from, Measure to, ProblemList problems)
    {
        if (from == to)
            return Conversion.Identity;

        var request = new Request(VariesByRegion ? key : key with { Region = Name.None }, from, to);
        if (!_conversions.TryGetValue(request, out var conversion))
        {
            var known = RoadsOf(request.Key, problems);
            var chains = Assumptions.Select(assumed => ShortestChain(from, to, [.. known, .. assumed]));
            conversion = chains.FirstOrDefault(chain => chain is not null);
            _conversions[request] = conversion;
        }
        return conversion;
    }

    /// <summary>
    /// For a row that needs an amount in another measure. What has to be assumed is named at that row.
    /// </summary>
    public Conversion? ConvertFor(Origin row, Key key, Measure from, Measure to, ProblemList problems)
    {
        var conversion = ConvertAssuming(key, from, to, problems);
        if (conversion is { IsAssumed: true })
        {
            problems.Warn(
                WarningCode.AssumedBasis,
                row,
                $"This row needs {key.Fuel} on another basis (dry, ash-free or as received), and a moisture or ash "
                    + "that is not known is taken as zero. Give it in the table that `fuels` names under [factors].",
                SourcesWith.Keys(key)
            );
        }
        return conversion;
    }

    private static string PropertyLinking(Measure from, Measure to)
    {
        if (!from.IsFuel || !to.IsFuel)
            return $"the specific-energy, specific-fuel, brick-mass or output that links {from} to {to}";
        if (from.Dimension == Dimension.Energy || to.Dimension == Dimension.Energy)
            return "the ncv (net calorific value)";
        if (from.Dimension == Dimension.Volume || to.Dimension == Dimension.Volume)
            return "the density";

        return "the moisture and ash";
    }

    private List<Road> RoadsOf(Key key, ProblemList problems)
    {
        var roads = new List<Road>();
        foreach (string name in _propertyNames)
        {
            if (Find(key, name, problems) is { Converts: { } ratio } property)
                roads.Add(new Road(ratio, property));
        }
        return roads;
    }

    /// <summary>A breadth-first search, in which measures are the places.</summary>
    private static Conversion? ShortestChain(Measure from, Measure to, Road[] roads)
    {
        var chains = new Dictionary<Measure, Conversion> { [from] = Conversion.Identity };
        var reached = new Queue<Measure>([from]);
        while (reached.TryDequeue(out var here) && !chains.ContainsKey(to))
        {
            foreach (var (ratio, property) in roads.Where(road => road.Ratio.From == here || road.Ratio.To == here))
            {
                bool forward = ratio.From == here;
                var next = forward ? ratio.To : ratio.From;
                int power = forward ? 1 : -1;
                var chain = property is null
                    ? chains[here].Assumed()
                    : chains[here].Then(new ConversionLink(property, ratio.Ratio, power));
                if (chains.TryAdd(next, chain))
                    reached.Enqueue(next);
            }
        }
        return chains.GetValueOrDefault(to);
    }

    private readonly record struct Request(Key Key, Measure From, Measure To);

    /// <summary>A way between two measures. One with no property is assumed.</summary>
    private sealed record Road(MeasureRatio Ratio, FuelProperty? Property);
}
