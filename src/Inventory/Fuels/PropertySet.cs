using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>One table of fuel properties, indexed for choice.</summary>
internal sealed class PropertySet
{
    private readonly Dictionary<string, RuleIndex<FuelProperty>> _byProperty = [];
    private readonly Vocabulary _vocabulary;

    public PropertySet(
        IReadOnlyList<FuelProperty> rows,
        ILookup<Name, Name> groupsOf,
        Vocabulary vocabulary,
        YearRule years,
        ProblemList problems
    )
    {
        Rows = rows;
        _vocabulary = vocabulary;

        foreach (var twins in rows.Repeated(row => (row.Property, row.Pattern)))
        {
            var first = twins[0];
            problems.Error(
                twins[^1].Origin,
                $"Line {first.Origin.Line} already gives the {first.Property} of {first.Pattern}. "
                    + "Keep one of the two rows."
            );
        }
        foreach (var same in rows.GroupBy(row => row.Property))
            _byProperty[same.Key] = new(
                same.DistinctBy(row => row.Pattern),
                groupsOf,
                new(years, FuelProperty.Interpolate)
            );
    }

    public IReadOnlyList<FuelProperty> Rows { get; }

    /// <summary>That of the very fuel and technology, or else of the nearest broader one.</summary>
    public FuelProperty? Find(Key key, string property, ProblemList problems)
    {
        if (!_byProperty.TryGetValue(property, out var rules))
            return null;

        return _vocabulary
            .Widening(key)
            .Select(wider => rules.Find(wider, problems))
            .FirstOrDefault(found => found is not null);
    }
}
