using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>One table of fuel properties, indexed for choice.</summary>
internal sealed class PropertySet
{
    private readonly Dictionary<string, RuleIndex<FuelProperty>> _rules;
    private readonly Vocabulary _vocabulary;

    public PropertySet(
        IReadOnlyList<FuelProperty> rows,
        ILookup<Name, Name> groupsOf,
        Vocabulary vocabulary,
        ProblemList problems
    )
    {
        var distinct = rows.GroupBy(r => (r.Property, r.Pattern)).ToList();
        foreach (var twins in distinct.Where(g => g.Count() > 1))
            problems.Error(
                twins.Last().Origin,
                $"Line {twins.First().Origin.Line} already gives the {twins.Key.Property} of {twins.Key.Pattern}. Keep one of the two rows."
            );
        _rules = distinct
            .Select(g => g.First())
            .GroupBy(r => r.Property)
            .ToDictionary(g => g.Key, g => new RuleIndex<FuelProperty>(g, groupsOf));
        (Rows, _vocabulary) = (rows, vocabulary);
    }

    public IReadOnlyList<FuelProperty> Rows { get; }

    public FuelProperty? Find(Key key, string property, ProblemList problems) =>
        _rules.TryGetValue(property, out var rules)
            ? _vocabulary
                .Widening(key)
                .Select(wider => rules.Find(wider, problems))
                .FirstOrDefault(found => found is not null)
            : null;
}
