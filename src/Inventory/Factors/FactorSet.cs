using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>One file or library set of factors, indexed for choice.</summary>
internal sealed class FactorSet
{
    private readonly Dictionary<Pollutant, RuleIndex<FactorRule>> _byPollutant = [];

    public FactorSet(
        IReadOnlyList<Factor> rows,
        ILookup<Name, Name> groupsOf,
        Vocabulary vocabulary,
        YearRule years,
        ProblemList problems
    )
    {
        Rows = rows;
        Vocabulary = vocabulary;
        foreach (var ofPollutant in rows.Where(row => row.Use).GroupBy(row => row.Pollutant))
        {
            var rules = ofPollutant.GroupBy(row => row.Pattern).Select(same => RuleOf([.. same], problems));
            _byPollutant[ofPollutant.Key] = new(
                rules,
                groupsOf,
                new(years, (between, _) => FactorRule.Interpolate(between))
            );
        }
    }

    public IReadOnlyList<Factor> Rows { get; }

    public Vocabulary Vocabulary { get; }

    public IEnumerable<Pollutant> Pollutants => _byPollutant.Keys;

    /// <summary>Null if no row matches. A source with no amount has no use for a warning that a row lapsed.</summary>
    public FactorRule? Find(Key key, Pollutant pollutant, ProblemList problems, bool lapsesMatter = true) =>
        _byPollutant.GetValueOrDefault(pollutant)?.Find(Vocabulary.Usual(key), problems, lapsesMatter);

    /// <summary>The rule of the nearest broader fuel or technology that has one.</summary>
    public FactorRule? FindBroader(Key key, Pollutant pollutant, ProblemList problems)
    {
        var found = Vocabulary.Widening(key).Skip(1).Select(broader => Find(broader, pollutant, problems));
        return found.FirstOrDefault(rule => rule is not null);
    }

    /// <summary>Of rows with the same keys and pollutant, those on one basis are replicates.</summary>
    private static FactorRule RuleOf(List<Factor> rows, ProblemList problems)
    {
        var byBasis = rows.GroupBy(row => (row.Per, row.Unit.Parent)).ToList();
        foreach (var twins in byBasis.SelectMany(replicates => replicates.Repeated(row => row.Sample)))
        {
            string lines = Wording.List(twins.Select(row => row.Origin.Line));
            problems.Error(
                twins[^1].Origin,
                $"Rival rows give {twins[0].Pollutant} for {twins[0].Pattern}: lines {lines}. "
                    + "Keep one, or name each in a `sample` column to use their mean."
            );
        }

        Replicates.WarnOfNotOccurring(rows, problems);

        var bases = byBasis
            .Select(Replicates.MeanOf)
            .OrderBy(factor => factor.Per.Dimension)
            .ThenBy(factor => factor.Per.Of + factor.Unit.Parent, StringComparer.Ordinal);
        return new FactorRule(rows[0].Pattern, rows[0].Origin, [.. bases]);
    }
}
