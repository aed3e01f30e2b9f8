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

    public ControlStep(IReadOnlyList<ControlRow> rows, ILookup<Name, Name> groupsOf, ProblemList problems)
    {
        foreach (var twins in rows.Repeated(row => (row.Pollutant, row.Pattern)))
        {
            problems.Error(
                twins[^1].Origin,
                $"Line {twins[0].Origin.Line} has the same keys and pollutant. "
                    + "Keep one of the two rows, or put the second in a control step of its own."
            );
        }
        foreach (var same in rows.GroupBy(row => row.Pollutant))
            _byPollutant.Add(new(same.DistinctBy(row => row.Pattern), groupsOf));
    }

    public List<Source> Apply(List<Source> sources, int year, FuelProperties fuels, ProblemList problems)
    {
        var shared = new Dictionary<Application, Controls>();
        var results = sources.ConvertAll(source => Mark(source, shared, problems));

        foreach (var rules in _byPollutant)
            rules.WarnOfUnmatched(year, problems);
        return results;
    }

    private Source Mark(Source source, Dictionary<Application, Controls> shared, ProblemList problems)
    {
        ControlRow[] rows = [.. _byPollutant.Select(rules => rules.Find(source.Key, problems)).OfType<ControlRow>()];
        if (rows.Length == 0)
            return source;

        string rowOrigins = string.Join(' ', rows.Select(row => row.Origin));
        var application = new Application(source.Controls, rowOrigins);
        if (!shared.TryGetValue(application, out var controls))
        {
            controls = new Controls(source.Controls, rows);
            shared[application] = controls;
        }
        return source with { Controls = controls };
    }

    /// <summary>Sources with equal ones share their controls. The rows are text, so as to compare by value.</summary>
    private sealed record Application(Controls? Previous, string RowOrigins);
}
