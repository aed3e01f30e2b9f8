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
    private readonly Dating<T>? _dating;
    private readonly KeyColumns[] _combinations;
    private readonly HashSet<T> _everMatched = new(ReferenceEqualityComparer.Instance);

    /// <summary>By their pattern without its year.</summary>
    private readonly Dictionary<Key, DatedRules<T>> _dated = [];

    // Of the look-up in hand. The lists are kept to spare new ones for each source.
    private readonly List<Probe> _probes = [];
    private readonly List<Match> _matches = [];

    /// <param name="rules">One for each pattern.</param>
    /// <param name="groupsOf">The groups that each region belongs to.</param>
    /// <param name="dating">Null for a table whose years, if it has any, must be met exactly and never lapse.</param>
    public RuleIndex(IEnumerable<T> rules, ILookup<Name, Name> groupsOf, Dating<T>? dating = null)
    {
        _rules = rules.ToDictionary(rule => rule.Pattern);
        _groupsOf = groupsOf;
        _dating = dating;
        _combinations = [.. _rules.Keys.Select(pattern => pattern.Columns).Distinct()];

        var dated = Rules.Where(rule => rule.Pattern.Year != 0);
        foreach (var alike in dated.GroupBy(rule => rule.Pattern with { Year = 0 }))
            _dated[alike.Key] = new DatedRules<T>(alike);
    }

    public IEnumerable<T> Rules => _rules.Values;

    /// <summary>The rules that no look-up has matched so far, as winner or otherwise.</summary>
    public IEnumerable<T> Unmatched => Rules.Where(rule => !HasMatched(rule));

    public bool HasMatched(T rule) => _everMatched.Contains(rule);

    /// <param name="key">Of a source.</param>
    /// <param name="problems">Receives rival rows, and rows that would apply but for their year.</param>
    /// <param name="lapsesMatter">False for a source that has no amount for a row to change.</param>
    public T? Find(Key key, ProblemList problems, bool lapsesMatter = true)
    {
        _matches.Clear();
        foreach (var probe in ProbesFor(key))
        {
            if (RuleAt(probe.Pattern, problems) is not { } rule)
                continue;

            _matches.Add(new Match(rule, probe.Columns));
            _everMatched.Add(rule);
        }

        var winner = _matches.Count > 1 ? MostSpecific(key, problems) : _matches.FirstOrDefault();
        if (lapsesMatter && _dated.Count > 0 && _dating is { Rule: YearRule.Exact })
            WarnOfLapses(key, winner, problems);

        if (
            lapsesMatter
            && winner?.Rule.Pattern is { } pattern
            && pattern.Year > key.Year
            && pattern.Year > _dating?.FirstYear
        )
            problems.Add(_dated[pattern with { Year = 0 }].EarlyUse(key.Year), SourcesWith.Keys(key));

        return winner?.Rule;
    }

    /// <summary>The rules that match a key in some year or other.</summary>
    public List<T> InAnyYear(Key key)
    {
        var found = new List<T>();
        foreach (var probe in ProbesFor(key with { Year = 1 }))
        {
            if (_rules.TryGetValue(probe.Pattern, out var undated))
                found.Add(undated);
            else if (DatedLike(probe.Pattern) is { } dated)
                found.AddRange(dated.All);
        }
        return found;
    }

    /// <summary>The patterns that a rule for this key could have.</summary>
    private List<Probe> ProbesFor(Key key)
    {
        _probes.Clear();
        var given = key.Columns;
        foreach (var columns in _combinations)
        {
            if (!given.Has(columns))
                continue;

            var pattern = key.Only(columns);
            _probes.Add(new Probe(pattern, pattern.Region.IsNone ? columns : columns | KeyColumns.Group));
            if (pattern.Region.IsNone)
                continue;

            foreach (var group in _groupsOf[pattern.Region])
                _probes.Add(
                    new Probe(pattern with { Region = group }, (columns & ~KeyColumns.Region) | KeyColumns.Group)
                );
        }
        return _probes;
    }

    private T? RuleAt(Key pattern, ProblemList problems)
    {
        if (_rules.TryGetValue(pattern, out var rule))
            return rule;

        return _dating is null ? null : DatedLike(pattern)?.Reaching(pattern.Year, _dating, problems);
    }

    private DatedRules<T>? DatedLike(Key pattern) =>
        pattern.Year == 0 ? null : _dated.GetValueOrDefault(pattern with { Year = 0 });

    /// <summary>A row of another year is not missed if the winner has all of its other keys.</summary>
    private void WarnOfLapses(Key key, Match? winner, ProblemList problems)
    {
        foreach (var probe in _probes)
        {
            bool isReplaced = winner is not null && winner.Columns.Has(probe.Columns & ~KeyColumns.Year);
            if (!isReplaced && !_rules.ContainsKey(probe.Pattern) && DatedLike(probe.Pattern) is { } dated)
                problems.Add(dated.Lapse(key.Year), SourcesWith.Keys(key));
        }
    }

    private Match MostSpecific(Key key, ProblemList problems)
    {
        var unbeaten = _matches.Where(match => !_matches.Exists(other => other.Beats(match)));
        var best = unbeaten.OrderBy(match => match.Rule.Origin.Line).ToList();
        if (best.Count > 1)
            ReportRivals(key, best.ConvertAll(match => match.Rule), problems);

        return best[0];
    }

    private static void ReportRivals(Key key, List<T> rivals, ProblemList problems)
    {
        var shared = key.Only(rivals.Aggregate(KeyColumns.None, (columns, rival) => columns | rival.Pattern.Columns));
        string lines = string.Join(" and ", rivals.Select(r => $"line {r.Origin.Line} ({r.Pattern})"));
        problems.Error(
            rivals[0].Origin,
            $"Rival rows match {shared}: {lines}. None is the more specific in every key. "
                + "Add a row with all of these keys, or remove a rival."
        );
    }

    private readonly record struct Probe(Key Pattern, KeyColumns Columns);

    private sealed record Match(T Rule, KeyColumns Columns)
    {
        public bool Beats(Match other) => Columns != other.Columns && Columns.Has(other.Columns);
    }
}
