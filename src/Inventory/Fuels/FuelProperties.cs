using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>Converts amounts between measures by the shortest chain of a fuel's properties.</summary>
/// <param name="sets">Tried in order for each property.</param>
internal sealed class FuelProperties(IReadOnlyList<PropertySet> sets)
{
    private readonly string[] _properties =
    [
        .. sets.SelectMany(s => s.Rows).Select(r => r.Property).Distinct().Order(StringComparer.Ordinal),
    ];
    private readonly Dictionary<(Key, Measure, Measure), Conversion?> _conversions = [];

    public bool VariesByRegion { get; } = sets.Any(s => s.Rows.Any(r => !r.Pattern.Region.IsNone));

    public static string Remedy(Name fuel, Measure from, Measure to)
    {
        bool Has(Dimension dimension) => from.Dimension == dimension || to.Dimension == dimension;
        string property =
            !from.IsFuel || !to.IsFuel
                ? $"the specific-energy, specific-fuel, brick-mass or output that links {from} to {to}"
            : Has(Dimension.Energy) ? "the ncv (net calorific value)"
            : Has(Dimension.Volume) ? "the density"
            : "the moisture and ash";
        return $"Give {property} of {fuel} in the table that `fuels` names under [factors], or correct the unit.";
    }

    public FuelProperty? Find(Key key, string property, ProblemList problems) =>
        sets.Select(set => set.Find(key, property, problems)).FirstOrDefault(p => p is not null);

    /// <summary>Null if no chain of properties links the two measures.</summary>
    public Conversion? Convert(Key key, Measure from, Measure to, ProblemList problems)
    {
        if (from == to)
            return Conversion.Identity;
        key = VariesByRegion ? key : key with { Region = Name.None };
        if (!_conversions.TryGetValue((key, from, to), out var conversion))
            _conversions[(key, from, to)] = conversion = Search(key, from, to, problems);
        return conversion;
    }

    private Conversion? Search(Key key, Measure from, Measure to, ProblemList problems)
    {
        var links = _properties.Select(p => Find(key, p, problems)).Where(p => p?.Link is not null).ToList();
        var ways = new Dictionary<Measure, (FuelProperty, int)[]> { [from] = [] };
        var reached = new Queue<Measure>([from]);
        while (reached.TryDequeue(out var here) && !ways.ContainsKey(to))
        {
            foreach (var property in links)
            {
                var link = property!.Link!.Value;
                var next = link.From == here ? link.To : link.From;
                if (
                    (link.From == here || link.To == here)
                    && ways.TryAdd(next, [.. ways[here], (property, link.From == here ? 1 : -1)])
                )
                    reached.Enqueue(next);
            }
        }
        return ways.TryGetValue(to, out var way) ? new Conversion(way) : null;
    }
}
