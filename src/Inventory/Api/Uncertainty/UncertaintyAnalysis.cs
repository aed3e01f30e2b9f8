using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Gridding;
using Inventory.Outputs;
using Inventory.Uncertainty;

namespace Inventory;

/// <summary>How sure an inventory's totals are, by Monte Carlo and by IPCC Approach 1.</summary>
public sealed class UncertaintyAnalysis
{
    private const int MostDraws = 100_000_000;

    private readonly Compilation _inventory;
    private readonly UncertaintyOptions _options;
    private readonly UncertainLedger _model;
    private readonly MonteCarlo _sampler;
    private readonly Call _call;

    internal UncertaintyAnalysis(Compilation inventory, UncertaintyOptions options, Call call)
    {
        if (options.Draws is < 2 or > MostDraws)
            throw new InputException(
                new Origin(OptionNames.Draws),
                $"The number of draws must be from 2 to {MostDraws:N0}; 10,000 is usually enough."
            );
        (_inventory, _options) = (inventory, options);
        _call = call;
        _model = Correlations.Model(
            inventory.Ledger,
            inventory.Settings.Correlated,
            inventory.Inputs.Pollutants,
            options.Seed,
            call.Problems
        );
        _sampler = new MonteCarlo(_model, options.Draws, call.Parallel);
        Intervals = call.Stage("drawing", () => _sampler.Intervals(done => call.Report("drawing", done)));
        Drivers =
        [
            .. inventory.Ledger.Pollutants.SelectMany(
                (pollutant, p) =>
                {
                    var effects = Propagation.Effects(_model.Entries, p);
                    double variance = effects.Values.Sum(kg => kg * kg);
                    return effects
                        .Where(e => e.Value != 0)
                        .Select(e => new Driver(pollutant.Name, e.Key, 100 * e.Value * e.Value / variance))
                        .OrderByDescending(d => d.Percent);
                }
            ),
        ];
        if (Unstated.Count > 0)
        {
            call.Problems.Warn(
                default,
                $"{Unstated.Count:N0} inputs state no uncertainty, and add none to these intervals, which are therefore too narrow: "
                    + $"{Wording.List(Unstated.CountBy(i => i.Origin.File).Select(c => $"{c.Value:N0} in {c.Key}"))}. unstated.csv lists them. Give each an sd, or low and high; only controls take none."
            );
        }
    }

    /// <summary>For the nation first, then each region; for all sectors first, then each. What is not estimated has none.</summary>
    public IReadOnlyList<Interval> Intervals { get; }

    /// <summary>For each pollutant, the largest first.</summary>
    public IReadOnlyList<Driver> Drivers { get; }

    /// <summary>The inputs that state no uncertainty. They are not exact, but they add nothing to the intervals.</summary>
    public IReadOnlyList<UncertainInput> Unstated => _model.Unstated;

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
        using var folder = new OutputFolder(directory, "uncertainty.json", cancellation);
        folder.Write("uncertainty.csv", stream => UncertaintyFiles.WriteIntervals(stream, Intervals));
        folder.Write("drivers.csv", stream => UncertaintyFiles.WriteDrivers(stream, Drivers));
        folder.Write("unstated.csv", stream => UncertaintyFiles.WriteUnstated(stream, Unstated));
        if (grid)
        {
            var (field, parallel) = (_inventory.Field, call.Parallel);
            var cells = call.Stage("gridding", () => new CellIntervals(field, _model, _sampler, parallel));
            folder.Write("grid_uncertainty.parquet", stream =>
                GridParquet.WriteWithMore(
                    stream,
                    field,
                    field.Total.Tiles(parallel),
                    field.Pollutants.SelectMany(p => new[] { $"{p}_p2_5", $"{p}_p97_5" }),
                    cells.Of
                )
            );
        }
        var record = RunJson.Of(_inventory, call);
        (record["draws"], record["seed"]) = (_options.Draws, _options.Seed);
        folder.Seal(record);
        folder.Publish();
        return [.. folder.Files];
    }
}
