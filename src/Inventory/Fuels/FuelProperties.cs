using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>Converts amounts between measures by the shortest chain of a fuel's properties.</summary>
internal sealed class FuelProperties
{
    private readonly IReadOnlyList<PropertySet> _sets;
    private readonly string[] _propertyNames;
    private readonly Dictionary<Request, Conversion?> _conversions = [];

    /// <param name="sets">Tried in order for each property.</param>
    public FuelProperties(IReadOnlyList<PropertySet> sets)
    {
        var rows = sets.SelectMany(set => set.Rows).ToList();
        _sets = sets;
        _propertyNames = [.. rows.Select(row => row.Property).Distinct().Order(StringComparer.Ordinal)];
        VariesByRegion = rows.Exists(row => !row.Pattern.Region.IsNone);
    }

    public bool VariesByRegion { get; }

    /// <summary>What to tell a user when no chain links two measures.</summary>
    public static string Remedy(Name fuel, Measure from, Measure to) =>
        $"Give {PropertyLinking(from, to)} of {fuel} in the table that `fuels` names under [factors], "
        + "or correct the unit.";

    public FuelProperty? Find(Key key, string property, ProblemList problems) =>
        _sets.Select(set => set.Find(key, property, problems)).FirstOrDefault(found => found is not null);

    /// <summary>Null if no chain of properties links the two measures.</summary>
    public Conversion? Convert(Key key, Measure from, Measure to, ProblemList problems)
    {
        if (from == to)
            return Conversion.Identity;

        var request = new Request(VariesByRegion ? key : key with { Region = Name.None }, from, to);
        if (!_conversions.TryGetValue(request, out var conversion))
        {
            conversion = ShortestChain(request, problems);
            _conversions[request] = conversion;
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

    /// <summary>A breadth-first search, in which measures are the places and properties the roads.</summary>
    private Conversion? ShortestChain(Request request, ProblemList problems)
    {
        var properties = _propertyNames
            .Select(name => Find(request.Key, name, problems))
            .OfType<FuelProperty>()
            .ToList();
        var chains = new Dictionary<Measure, Conversion> { [request.From] = Conversion.Identity };
        var reached = new Queue<Measure>([request.From]);

        while (reached.TryDequeue(out var here) && !chains.ContainsKey(request.To))
        {
            foreach (var property in properties)
            {
                if (property.Converts is not { } ratio || (ratio.From != here && ratio.To != here))
                    continue;

                bool forward = ratio.From == here;
                var next = forward ? ratio.To : ratio.From;
                var link = new ConversionLink(property, ratio.Ratio, forward ? 1 : -1);
                if (chains.TryAdd(next, chains[here].Then(link)))
                    reached.Enqueue(next);
            }
        }
        return chains.GetValueOrDefault(request.To);
    }

    private readonly record struct Request(Key Key, Measure From, Measure To);
}
