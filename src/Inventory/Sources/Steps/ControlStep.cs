using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>Marks the sources that controls apply to. It changes no amount; their rates are lowered when the factors are chosen.</summary>
internal sealed class ControlStep : IStep
{
    private readonly List<RuleIndex<ControlRow>> _byPollutant;

    public ControlStep(IEnumerable<ControlRow> rows, ILookup<Name, Name> groupsOf, ProblemList problems)
    {
        var distinct = rows.GroupBy(r => (r.Pollutant, r.Pattern)).ToList();
        foreach (var twins in distinct.Where(g => g.Count() > 1))
            problems.Error(
                twins.Last().Origin,
                $"Line {twins.First().Origin.Line} has the same keys and pollutant. Keep one of the two rows, or put the second in a control step of its own."
            );
        _byPollutant =
        [
            .. distinct
                .Select(g => g.First())
                .GroupBy(r => r.Pollutant)
                .Select(g => new RuleIndex<ControlRow>(g, groupsOf)),
        ];
    }

    public List<Source> Apply(List<Source> sources, int year, FuelProperties fuels, ProblemList problems)
    {
        var known = new Dictionary<(Controls?, string), Controls>();
        var results = sources.ConvertAll(source =>
        {
            ControlRow[] rows =
            [
                .. _byPollutant.Select(rules => rules.Find(source.Key, problems)).OfType<ControlRow>(),
            ];
            var key = (source.Controls, string.Join(' ', rows.Select(r => r.Origin)));
            return rows.Length == 0
                ? source
                : source with
                {
                    Controls = known.TryGetValue(key, out var controls)
                        ? controls
                        : known[key] = new Controls(source.Controls, rows),
                };
        });
        _byPollutant.ForEach(rules => rules.WarnOfUnmatched(year, problems));
        return results;
    }
}
