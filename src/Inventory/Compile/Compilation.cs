using Inventory.Diagnostics;
using Inventory.Gridded;
using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Lineage;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Space.Regions;

namespace Inventory.Compile;

/// <summary>An inventory worked out in memory, in factored form.</summary>
internal sealed class Compilation
{
    /// <summary>The call that made it. It has ended, and only its warnings, times and threads are of use.</summary>
    private readonly Call _call;

    private Compilation(Call call) => _call = call;

    public required RecipeDocument Recipe { get; init; }

    public required RunOptions Options { get; init; }

    public required DateTime StartedUtc { get; init; }

    public required Inputs Inputs { get; init; }

    public required YearActivity Activity { get; init; }

    public required EmissionLedger Ledger { get; init; }

    /// <summary>The ledger on the grid.</summary>
    public required EmissionField Field { get; init; }

    /// <summary>What became of each input.</summary>
    public required IReadOnlyList<AccountLine> Account { get; init; }

    public RecipeSettings Settings => Inputs.Settings;

    public RegionMap Regions => Inputs.Regions;

    public IReadOnlyList<Problem> Warnings => _call.Problems.ToList();

    public LedgerRecords Records => new(Ledger, Inputs.Method.Factors.Fuels);

    /// <summary>The recipe and the files that were read, which no output may replace.</summary>
    public IEnumerable<string> InputPaths =>
        Inputs.Files.All.Select(file => Path.Combine(Recipe.Directory, file.Name.Replace('\\', '/')));

    /// <exception cref="InputException">With every problem that could be found.</exception>
    /// <exception cref="StrictException">The run is strict, and has a warning that is not accepted.</exception>
    public static Compilation Of(RecipeDocument recipe, RunOptions options, CancellationToken cancellation)
    {
        var started = DateTime.UtcNow;
        var call = new Call(options, cancellation);
        var problems = call.Problems;

        var inputs = call.Stage("reading", () => InputReader.Read(recipe, options, call));
        var activity = inputs.Statistics.OfYear(inputs.Settings.Year, problems);
        var gridded = Regrid(inputs, activity, call);
        var ledger = call.Stage("ledger", () => inputs.Method.LedgerOf(activity, gridded.Emissions, problems));

        // Only an export uses species and time profiles, but their faults are found with all the others.
        inputs.Species.Check(ledger, problems);
        inputs.Timing.Check(activity.Used.Select(row => row.Key), problems);
        problems.ThrowIfErrors();

        var allocation = new SpatialAllocation(inputs.Regions, inputs.Blends, inputs.Grid, inputs.Settings.Grid.Origin);
        var field = call.Stage("footprints", () => allocation.Of(ledger, gridded.Portions, call));
        WeighGridded(inputs.Gridded, gridded, ledger, problems);
        var account = Audit.Of(inputs, activity, ledger, problems);
        call.Conclude();

        return new Compilation(call)
        {
            Recipe = recipe,
            Options = options,
            StartedUtc = started,
            Inputs = inputs,
            Activity = activity,
            Ledger = ledger,
            Field = field,
            Account = account,
        };
    }

    /// <summary>A call that works on this inventory. It starts with its warnings, and leaves no trace in it.</summary>
    public Call NewCall(CancellationToken cancellation) => _call.Next(cancellation);

    private static void WeighGridded(
        List<GriddedSource> sources,
        Regridded gridded,
        EmissionLedger ledger,
        ProblemList problems
    )
    {
        foreach (var (source, emission) in sources.Zip(gridded.Emissions))
        {
            Figure[] kg = [.. ledger.Pollutants.Select(pollutant => pollutant == source.Pollutant ? emission.Kg : 0)];
            foreach (var caution in source.Cautions)
                problems.Add(caution, new KnownMass(kg));
        }
    }

    /// <summary>This is slow, and is not begun for a run that will be refused.</summary>
    private static Regridded Regrid(Inputs inputs, YearActivity activity, Call call)
    {
        if (inputs.Gridded.Count == 0 || call.Problems.HasErrors)
            return Regridded.None;

        var regridding = new Regridding(inputs.Grid, inputs.Regions, inputs.Cache);
        return call.Stage("regridding", () => regridding.Of(inputs.Gridded, activity.Used, call.Parallel));
    }
}
