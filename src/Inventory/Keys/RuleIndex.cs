using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>
/// Finds the rule that is at least as specific as every other match in every key. A look-up costs one probe
/// for each combination of key columns in use, however many rules there are.
/// </summary>
internal sealed class RuleIndex<T>
    where T : class, IRule
{
    private readonly Dictionary<Key, T> _rules;
    private readonly ILookup<Name, Name> _groupsOf;
    private readonly KeyColumns[] _combinations;
    private readonly HashSet<T> _everMatched = new(ReferenceEqualityComparer.Instance);

    /// <summary>Of the look-up in hand. The list is kept to spare one for each source.</summary>
    private readonly List<Match> _matches = [];

    /// <param name="rules">One for each pattern.</param>
    /// <param name="groupsOf">The groups that each region belongs to.</param>
    public RuleIndex(IEnumerable<T> rules, ILookup<Name, Name> groupsOf)
    {
        _rules = rules.ToDictionary(rule => rule.Pattern);
        _groupsOf = groupsOf;
        _combinations = [.. _rules.Keys.Select(pattern => pattern.Columns).Distinct()];
    }

    public IEnumerable<T> Rules => _rules.Values;

    /// <summary>The rules that no look-up has matched so far, as winner or otherwise.</summary>
    public IEnumerable<T> Unmatched => Rules.Where(rule => !_everMatched.Contains(rule));

    /// <summary>Warns of unmatched rules, unless they are for another year.</summary>
    public void WarnOfUnmatched(int year, ProblemList problems)
    {
        foreach (var rule in Unmatched.Where(r => r.Pattern.Year == 0 || r.Pattern.Year == year))
        {
            problems.Warn(
                rule.Origin,
                $"No activity matches {rule.Pattern} at this step. "
                    + "Check the spelling and the order of the steps, or remove the row."
            );
        }
    }

    public T? Find(Key key, ProblemList problems)
    {
        _matches.Clear();
        var given = key.Columns;
        foreach (var columns in _combinations)
        {
            if (given.Has(columns))
                ProbeRegionAndGroups(key.Only(columns), columns);
        }

        return _matches.Count switch
        {
            0 => null,
            1 => _matches[0].Rule,
            _ => MostSpecific(key, problems),
        };
    }

    private void ProbeRegionAndGroups(Key pattern, KeyColumns columns)
    {
        if (pattern.Region.IsNone)
        {
            Probe(pattern, columns);
            return;
        }

        Probe(pattern, columns | KeyColumns.Group);
        foreach (var group in _groupsOf[pattern.Region])
            Probe(pattern with { Region = group }, (columns & ~KeyColumns.Region) | KeyColumns.Group);
    }

    private void Probe(Key pattern, KeyColumns columns)
    {
        if (!_rules.TryGetValue(pattern, out var rule))
            return;

        _matches.Add(new Match(rule, columns));
        _everMatched.Add(rule);
    }

    private T MostSpecific(Key key, ProblemList problems)
    {
        var unbeaten = _matches.FindAll(match => !_matches.Exists(other => other.Beats(match)));
        var best = unbeaten.Select(match => match.Rule).OrderBy(rule => rule.Origin.Line).ToList();
        if (best.Count > 1)
            ReportRivals(key, best, problems);

        return best[0];
    }

    private static void ReportRivals(Key key, List<T> rivals, ProblemList problems)
    {
        var shared = new Key(
            rivals.Exists(r => !r.Pattern.Region.IsNone) ? key.Region : Name.None,
            rivals.Max(r => r.Pattern.Year),
            rivals.Max(r => r.Pattern.Sector) ?? Name.None,
            rivals.Max(r => r.Pattern.Fuel) ?? Name.None,
            rivals.Max(r => r.Pattern.Technology) ?? Name.None
        );
        string lines = string.Join(" and ", rivals.Select(r => $"line {r.Origin.Line} ({r.Pattern})"));
        problems.Error(
            rivals[0].Origin,
            $"Rival rows match {shared}: {lines}. None is the more specific in every key. "
                + "Add a row with all of these keys, or remove a rival."
        );
    }

    private sealed record Match(T Rule, KeyColumns Columns)
    {
        public bool Beats(Match other) => Columns != other.Columns && Columns.Has(other.Columns);
    }
}
