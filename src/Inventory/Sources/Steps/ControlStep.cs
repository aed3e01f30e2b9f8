using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources.Steps;

/// <summary>
/// Marks the sources that controls apply to. It changes no amount; their rates are lowered when the factors are chosen.
/// </summary>
internal sealed class ControlStep : IStep
{
    private readonly List<RuleIndex<ControlRow>> _byPollutant = [];

    public ControlStep(
        IReadOnlyList<ControlRow> rows,
        YearRule years,
        ILookup<Name, Name> groupsOf,
        ProblemList problems
    )
    {
        foreach (var twins in rows.Repeated(row => (row.Pollutant, row.Pattern)))
        {
            problems.Error(
                twins[^1].Origin,
                $"Line {twins[0].Origin.Line} has the same keys and pollutant. "
                    + "Keep one of the two rows, or put the second in a control step of its own."
            );
        }

        var dating = new Dating<ControlRow>(years, (between, _) => ControlRow.Interpolate(between))
        {
            FirstYear = rows.Min(row => (int?)row.Pattern.Year),
        };
        foreach (var same in rows.GroupBy(row => row.Pollutant))
            _byPollutant.Add(new(same.DistinctBy(row => row.Pattern), groupsOf, dating));
    }

    public IEnumerable<StepRowState> Rows =>
        from rules in _byPollutant
        from row in rules.Rules
        select new StepRowState(row.Rows[0], row.Pattern, row.Origin, rules.HasMatched(row))
        {
            Pollutant = row.Pollutant,
        };

    public List<Source> Apply(List<Source> sources, FuelProperties fuels, ProblemList problems)
    {
        var shared = new Dictionary<Application, Controls>();
        return sources.ConvertAll(source => Mark(source, shared, problems));
    }

    public IEnumerable<Key> Outcomes(Key key) => [key];

    private Source Mark(Source source, Dictionary<Application, Controls> shared, ProblemList problems)
    {
        var key = source.Key.AsMatched();
        var found = _byPollutant.Select(rules => rules.Find(key, problems, lapsesMatter: source.Amount.IsNumber));
        ControlRow[] rows = [.. found.OfType<ControlRow>()];
        if (rows.Length == 0)
            return source;

        var application = new Application(source.Controls, string.Join(' ', rows.Select(row => row.Rows[0].Index)));
        if (!shared.TryGetValue(application, out var controls))
        {
            controls = new Controls(source.Controls, rows);
            shared[application] = controls;
        }
        return source with { Controls = controls };
    }

    /// <summary>The places of the rows in their table are one text, since arrays compare by reference.</summary>
    private sealed record Application(Controls? Previous, string PlacesOfRows);
}
