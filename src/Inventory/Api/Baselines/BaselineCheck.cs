using Inventory.Analysis.Baselines;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Outputs.Results;

namespace Inventory;

/// <summary>An inventory held against its baseline.</summary>
public sealed class BaselineCheck
{
    private readonly CheckOutcome _outcome;
    private readonly ResultGuard _results;

    internal BaselineCheck(Compilation inventory, string path, CheckOptions options, Call call)
    {
        var settings = inventory.Settings;
        var finder = new DriftFinder(settings.Check, options.Tolerance);
        var before = options.Update ? BaselineFile.ReadIfSound(path) : BaselineFile.Read(path);
        var now = call.Stage("checking", () =>
            BaselineMaker.Of(settings.Year, settings.Scenario, inventory.Ledger, inventory.Field, call.Parallel)
        );

        string title = Wording.Title(settings.Name, settings.Year, settings.Scenario);
        _outcome = new CheckOutcome(title, before, now, finder, isAccepted: options.Update);
        _results = ResultGuard.Of(inventory, path);

        if (options.Update)
        {
            WholeFile.RequireOrdinary(path);
            inventory.ProtectedFiles().Refuse(path, $"Choose another {OptionNames.Baseline}.");
            BaselineFile.Write(path, now);
        }
        inventory.Inputs.Cache.Save();
    }

    /// <summary>The inventory's name, year and scenario.</summary>
    public string Title => _outcome.Title;

    /// <summary>The outcome in one sentence.</summary>
    public string Summary => _outcome.Summary;

    /// <summary>
    /// The definition first, then the maps, then the totals; the largest first within each.
    /// After an update, what was accepted.
    /// </summary>
    public IReadOnlyList<Drift> Drifts => _outcome.Drifts;

    /// <summary>Whether there is no drift, or it was accepted.</summary>
    public bool Passed => _outcome.IsAccepted || Drifts.Count == 0;

    /// <summary>Writes the outcome and the largest changes, for a pull request or a job's summary.</summary>
    /// <exception cref="InputException">The path holds an input, or anything but such a report.</exception>
    public void WriteMarkdown(string path) =>
        _results.Write(path, ResultKind.CheckMarkdown, stream => MarkdownReport.Write(stream, _outcome));

    /// <summary>
    /// Writes a test case for the definition, and two for each sector and pollutant: its totals and its map.
    /// </summary>
    /// <exception cref="InputException">The path holds an input, or anything but such a report.</exception>
    public void WriteJUnit(string path) =>
        _results.Write(path, ResultKind.CheckJUnit, stream => JUnitReport.Write(stream, _outcome));
}
