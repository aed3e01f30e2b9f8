using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>One file or library set of factors, indexed for choice.</summary>
internal sealed class FactorSet
{
    private readonly Dictionary<Pollutant, RuleIndex<Rule>> _rules;

    public FactorSet(
        IReadOnlyList<Factor> rows,
        ILookup<Name, Name> groupsOf,
        Vocabulary vocabulary,
        ProblemList problems
    )
    {
        (Rows, Vocabulary) = (rows, vocabulary);
        _rules = rows.Where(r => r.Use)
            .GroupBy(r => r.Pollutant)
            .ToDictionary(
                g => g.Key,
                g => new RuleIndex<Rule>(
                    [.. g.GroupBy(r => r.Pattern).Select(same => RuleOf([.. same], problems))],
                    groupsOf
                )
            );
    }

    public IReadOnlyList<Factor> Rows { get; }

    public Vocabulary Vocabulary { get; }

    public IEnumerable<Pollutant> Pollutants => _rules.Keys;

    /// <summary>The factor for a source, once for each basis that it is published on; empty if no row matches.</summary>
    public IReadOnlyList<Factor> Find(Key key, Pollutant pollutant, ProblemList problems) =>
        _rules.GetValueOrDefault(pollutant)?.Find(Vocabulary.Usual(key), problems)?.Bases ?? [];

    /// <summary>As <see cref="Find"/>, for the nearest broader fuel or technology that has a factor.</summary>
    public IReadOnlyList<Factor> FindBroader(Key key, Pollutant pollutant, ProblemList problems) =>
        Vocabulary
            .Widening(key)
            .Skip(1)
            .Select(wider => Find(wider, pollutant, problems))
            .FirstOrDefault(found => found.Count > 0)
        ?? [];

    private static Rule RuleOf(List<Factor> rows, ProblemList problems)
    {
        var bases = rows.GroupBy(r => (r.Per, r.Unit.Parent)).ToList();
        foreach (var twins in bases.SelectMany(b => b.GroupBy(r => r.Sample)).Where(g => g.Count() > 1))
        {
            var first = twins.First();
            problems.Error(
                twins.Last().Origin,
                $"Rival rows give {first.Pollutant} for {first.Pattern}: lines {Wording.List(twins.Select(r => r.Origin.Line))}. Keep one, or name each in a `sample` column to use their mean."
            );
        }
        return new Rule(
            rows[0].Pattern,
            rows[0].Origin,
            [
                .. bases
                    .Select(Factor.MeanOf)
                    .OrderBy(f => f.Per.Dimension)
                    .ThenBy(f => f.Per.Of + f.Unit.Parent, StringComparer.Ordinal),
            ]
        );
    }

    private sealed record Rule(Key Pattern, Origin Origin, Factor[] Bases) : IRule;
}
