using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>
/// Finds the rule that is at least as specific as every other match in every key. A look-up costs one probe
/// for each combination of key columns in use, however many rules there are.
/// </summary>
/// <param name="rules">One for each pattern.</param>
/// <param name="groupsOf">The groups that each region belongs to.</param>
internal sealed class RuleIndex<T>(IEnumerable<T> rules, ILookup<Name, Name> groupsOf)
    where T : class, IRule
{
    private const int Year = 1,
        Sector = 2,
        Fuel = 4,
        Technology = 8,
        Group = 16,
        Region = 32;

    private readonly Dictionary<Key, T> _rules = rules.ToDictionary(r => r.Pattern);
    private readonly List<(T Rule, int Keys)> _matches = [];
    private readonly HashSet<T> _matched = new(ReferenceEqualityComparer.Instance);
    private int[]? _shapes;

    public IEnumerable<T> Rules => _rules.Values;

    /// <summary>The rules that no look-up has matched so far, as winner or otherwise.</summary>
    public IEnumerable<T> Unmatched => Rules.Where(rule => !_matched.Contains(rule));

    /// <summary>Warns of unmatched rules, unless they are for another year.</summary>
    public void WarnOfUnmatched(int year, ProblemList problems)
    {
        foreach (var rule in Unmatched.Where(r => r.Pattern.Year == 0 || r.Pattern.Year == year))
            problems.Warn(
                rule.Origin,
                $"No activity matches {rule.Pattern} at this step. Check the spelling and the order of the steps, or remove the row."
            );
    }

    public T? Find(Key key, ProblemList problems)
    {
        _matches.Clear();
        _shapes ??= [.. _rules.Keys.Select(ShapeOf).Distinct()];
        int present = ShapeOf(key);
        foreach (int shape in _shapes)
        {
            if ((shape & ~present) != 0)
                continue;
            var probe = new Key(
                Name.None,
                (shape & Year) != 0 ? key.Year : 0,
                (shape & Sector) != 0 ? key.Sector : Name.None,
                (shape & Fuel) != 0 ? key.Fuel : Name.None,
                (shape & Technology) != 0 ? key.Technology : Name.None
            );
            if ((shape & Region) == 0)
            {
                Probe(probe, shape);
                continue;
            }
            Probe(probe with { Region = key.Region }, shape | Group);
            foreach (var group in groupsOf[key.Region])
                Probe(probe with { Region = group }, (shape & ~Region) | Group);
        }
        return _matches.Count <= 1 ? _matches.FirstOrDefault().Rule : Winner(key, problems);
    }

    private void Probe(Key pattern, int keys)
    {
        if (!_rules.TryGetValue(pattern, out var rule))
            return;
        _matches.Add((rule, keys));
        _matched.Add(rule);
    }

    private T Winner(Key key, ProblemList problems)
    {
        var best = _matches
            .Where(m => !_matches.Exists(other => other.Keys != m.Keys && (other.Keys & m.Keys) == m.Keys))
            .Select(m => m.Rule)
            .OrderBy(r => r.Origin.Line)
            .ToList();
        if (best.Count > 1)
        {
            var shared = new Key(
                best.Exists(r => !r.Pattern.Region.IsNone) ? key.Region : Name.None,
                best.Max(r => r.Pattern.Year),
                best.Max(r => r.Pattern.Sector)!,
                best.Max(r => r.Pattern.Fuel)!,
                best.Max(r => r.Pattern.Technology)!
            );
            string rivals = string.Join(" and ", best.Select(r => $"line {r.Origin.Line} ({r.Pattern})"));
            problems.Error(
                best[0].Origin,
                $"Rival rows match {shared}: {rivals}. None is the more specific in every key. Add a row with all of these keys, or remove a rival."
            );
        }
        return best[0];
    }

    private static int ShapeOf(Key key) =>
        (key.Region.IsNone ? 0 : Region)
        | (key.Year == 0 ? 0 : Year)
        | (key.Sector.IsNone ? 0 : Sector)
        | (key.Fuel.IsNone ? 0 : Fuel)
        | (key.Technology.IsNone ? 0 : Technology);
}
