using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Outputs;
using Inventory.Publishing;
using Inventory.Uncertainty;

namespace Inventory;

/// <summary>How sure an inventory's totals are, by Monte Carlo and by IPCC Approach 1.</summary>
public sealed class UncertaintyAnalysis
{
    private readonly Compilation _inventory;
    private readonly UncertaintyOptions _options;
    private readonly Sampler _sampler;

    /// <summary>The call that made it. It has ended, and only its warnings and threads are of use.</summary>
    private readonly Call _call;

    internal UncertaintyAnalysis(Compilation inventory, UncertaintyOptions options, Call call)
    {
        Sampler.CheckDraws(options.Draws);
        var ledger = Correlations.Model(
            inventory.Ledger,
            inventory.Settings.Correlated,
            inventory.Inputs.Pollutants,
            options.Seed,
            call.Problems,
            new LedgerContext(inventory.Inputs.Method.Factors.Fuels, inventory.Inputs.GroupsOf)
        );

        _inventory = inventory;
        _options = options;
        _sampler = new Sampler(ledger, options.Draws);
        _call = call;

        void Report(double done) => call.Report("drawing", done);
        Intervals = call.Stage("drawing", () => MonteCarlo.Intervals(_sampler, call.Parallel, Report));
        Drivers = Propagation.Drivers(ledger);
        Unstated = [.. ledger.Unstated.Select(input => input.Label)];
        UnstatedByFile = UnstatedGroups.Of(ledger.Unstated);
        TakenAsExact = ledger.TakenAsExact();
        Independent = Independence.In(ledger);
        ledger.WarnOfUnstated(call.Problems);
        call.Conclude();
    }

    /// <summary>
    /// For the nation first, then each region; for all sectors first, then each. What is not estimated has none.
    /// </summary>
    public IReadOnlyList<Interval> Intervals { get; }

    /// <summary>For each pollutant, the largest first.</summary>
    public IReadOnlyList<Driver> Drivers { get; }

    /// <summary>The inputs that state no uncertainty. They are not exact, but add nothing to the intervals.</summary>
    public IReadOnlyList<UncertainInput> Unstated { get; }

    /// <summary>The same inputs by kind and file, the largest group first.</summary>
    public IReadOnlyList<UnstatedGroup> UnstatedByFile { get; }

    /// <summary>The tables of controls and the gridded inventories in use, which cannot state an uncertainty.</summary>
    public IReadOnlyList<string> TakenAsExact { get; }

    /// <summary>Where an interval would be at least twice as wide, were like activity rows correlated.</summary>
    public IReadOnlyList<IndependentActivity> Independent { get; }

    /// <summary>The inventory's warnings, and those of the analysis.</summary>
    public IReadOnlyList<Problem> Warnings => _call.Problems.ToList();

    /// <summary>Writes uncertainty.csv, drivers.csv, unstated.csv and uncertainty.json, whole or not at all.</summary>
    /// <param name="directory">It may be that of a build.</param>
    /// <param name="grid">Whether to add grid_uncertainty.parquet, with an interval for each cell.</param>
    /// <param name="cancellation">Leaves earlier outputs as they were.</param>
    /// <returns>The names of the files.</returns>
    public IReadOnlyList<string> Write(string directory, bool grid = false, CancellationToken cancellation = default)
    {
        var call = _call.Next(cancellation);
        using var folder = _inventory.OpenFolder(directory, "uncertainty.json", call);
        folder.Write("uncertainty.csv", stream => UncertaintyFiles.WriteIntervals(stream, Intervals));
        folder.Write("drivers.csv", stream => UncertaintyFiles.WriteDrivers(stream, Drivers));
        folder.Write("unstated.csv", stream => UncertaintyFiles.WriteUnstated(stream, UnstatedByFile));
        if (grid)
            WriteGrid(folder, call);

        cancellation.ThrowIfCancellationRequested();
        var record = RunJson.Of(_inventory, call);
        record["draws"] = _options.Draws;
        record["seed"] = _options.Seed;
        folder.Seal(record);
        folder.Publish();
        return [.. folder.Files];
    }

    private void WriteGrid(OutputFolder folder, Call call)
    {
        var field = _inventory.Field;
        var cells = call.Stage("gridding", () => new CellIntervals(field, _sampler, call.Parallel));
        folder.Write("grid_uncertainty.parquet", stream =>
            UncertaintyFiles.WriteGrid(stream, field, cells, call.Parallel)
        );
    }
}
