using Inventory.Analysis.Baselines;
using Inventory.Compile;
using Inventory.Diagnostics;

namespace Inventory;

/// <summary>An inventory held against its baseline.</summary>
public sealed class BaselineCheck
{
    private readonly string[] _inputs;
    private readonly List<Comparison> _comparisons;
    private readonly bool _updated;

    internal BaselineCheck(Compilation inventory, string path, CheckOptions options, Call call)
    {
        if (options.Tolerance is not (null or (>= 0 and <= 1)))
            throw new InputException(
                new Origin(OptionNames.Tolerance),
                "The tolerance must be from 0 to 1, as in 0.01 for 1%."
            );
        var (settings, limits) = (inventory.Settings, inventory.Settings.Check);
        var before =
            !options.Update ? BaselineFile.Read(path)
            : BaselineFile.IsThere(path) ? new ProblemList().Try(() => BaselineFile.Read(path))
            : null;
        var now = call.Stage("checking", () =>
            BaselineMaker.Of(settings.Year, settings.Scenario, inventory.Ledger, inventory.Field, call.Parallel)
        );
        Drifts = before is null
            ? []
            : new DriftFinder(
                options.Tolerance ?? limits.Relative,
                limits.AbsoluteKg,
                limits.Moved,
                limits.ShiftCells
            ).Between(before, now);
        if (options.Update)
            ResultFile.Write(path, stream => BaselineJson.Write(stream, now));
        inventory.Inputs.Cache.Save();

        var maps = before?.Grid.Matches(now.Grid) == false ? [] : now.Maps;
        (_inputs, _updated) = ([path, .. inventory.InputPaths], options.Update);
        _comparisons =
        [
            new(DriftKind.Definition, "", ""),
            .. now.Totals.Select(t => new Comparison(DriftKind.Total, t.Sector, t.Pollutant)).Distinct(),
            .. maps.Select(m => new Comparison(DriftKind.Map, m.Sector, m.Pollutant)),
        ];
        Title = Wording.Title(settings.Name, settings.Year, settings.Scenario);
        Summary = Summarise(before, now);
    }

    /// <summary>The inventory's name, year and scenario.</summary>
    public string Title { get; }

    /// <summary>The outcome in one sentence.</summary>
    public string Summary { get; }

    /// <summary>The definition first, then the maps, then the totals; the largest first within each. After an update, what was accepted.</summary>
    public IReadOnlyList<Drift> Drifts { get; }

    /// <summary>Whether there is no drift, or it was accepted.</summary>
    public bool Passed => _updated || Drifts.Count == 0;

    /// <summary>Writes the outcome and the largest changes, for a pull request or a job's summary.</summary>
    /// <exception cref="InputException">The path holds the baseline or an input.</exception>
    public void WriteMarkdown(string path) =>
        ResultFile.Write(path, stream => DriftReports.WriteMarkdown(stream, Title, Summary, Drifts), _inputs);

    /// <summary>Writes a test case for the definition, and two for each sector and pollutant: its totals and its map.</summary>
    /// <exception cref="InputException">The path holds the baseline or an input.</exception>
    public void WriteJUnit(string path) =>
        ResultFile.Write(
            path,
            stream => DriftReports.WriteJUnit(stream, Title, _comparisons, Drifts, _updated),
            _inputs
        );

    private string Summarise(Baseline? before, Baseline now)
    {
        static string Count(int count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";
        string all = $"{Count(now.Totals.Count, "total")} and {Count(now.Maps.Count, "map")}";
        string drifted = string.Join(
            " and ",
            Drifts
                .CountBy(d => d.Kind)
                .Select(c =>
                    c.Key == DriftKind.Definition
                        ? "the definition"
                        : Count(c.Value, c.Key == DriftKind.Map ? "map" : "total")
                )
        );
        return before is null ? $"A new baseline holds {all}."
            : Drifts.Count == 0
                ? $"No drift: {all} agree with the baseline{(_updated ? ", which was written anew" : "")}."
            : _updated ? $"Updated the baseline, accepting changes in {drifted}."
            : $"Drift in {drifted}.";
    }
}
