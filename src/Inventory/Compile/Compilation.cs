using Inventory.Diagnostics;
using Inventory.Gridded;
using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Lineage;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Space;
using Inventory.Space.Proxies;
using Inventory.Space.Regions;

namespace Inventory.Compile;

/// <summary>An inventory worked out in memory, in factored form.</summary>
/// <param name="Run">Its inputs, warnings and threads.</param>
/// <param name="Inputs">What was read.</param>
/// <param name="Excluded">The activity that the recipe leaves out on purpose.</param>
/// <param name="Ledger">The sources and their rates.</param>
/// <param name="Field">The ledger on the grid.</param>
internal sealed record Compilation(
    Run Run,
    Inputs Inputs,
    List<Activity> Excluded,
    EmissionLedger Ledger,
    EmissionField Field
)
{
    public RecipeSettings Settings => Inputs.Settings;

    public RegionMap Regions => Inputs.Regions ?? new RegionMap([]);

    public LedgerRecords Records => new(Ledger, Inputs.Factors!.Fuels);

    public IEnumerable<Activity> Filled =>
        Ledger.Entries.Select(e => e.Source.Activity).Where(a => a.Filled.Length > 0).Distinct();

    /// <exception cref="InputException">With every problem that could be found.</exception>
    public static Compilation Of(Run run)
    {
        var inputs = run.Stage("reading", () => new Inputs(run));
        var (activity, excluded) = Ledgers.ActivityOf(inputs, inputs.Settings.Year, run.Problems);
        var given =
            inputs.Gridded.Count == 0 || run.Problems.HasErrors
                ? []
                : run.Stage("regridding", () => GriddedSources.Regrid(inputs, activity, run));
        var ledger = run.Stage("ledger", () =>
            inputs.Factors is not { } factors
                ? null
                : Ledgers.Of(
                    activity,
                    given.ConvertAll(g => g.Emission),
                    inputs.Settings.Year,
                    inputs.Wanted(factors, run.Problems),
                    inputs,
                    factors,
                    run.Problems
                )
        );
        if (inputs.Settings.Species.IsGiven)
            inputs.Species.Check(ledger);

        // Only an export uses the time profiles, but their faults are found with all the others.
        foreach (var (sector, region) in activity.Select(a => (a.Key.Sector, a.Key.Region)).Distinct())
            inputs.Timing.Of(sector, region);
        run.Problems.ThrowIfErrors();
        var field = run.Stage("footprints", () => FieldOf(ledger!, given.ToDictionary(), inputs, run));
        run.Problems.ThrowIfErrors();
        return new Compilation(run, inputs, excluded, ledger!, field);
    }

    private static EmissionField FieldOf(
        EmissionLedger ledger,
        Dictionary<GivenEmission, Portion?> given,
        Inputs inputs,
        Run run
    )
    {
        var (grid, regions) = (inputs.Grid!, inputs.Regions!);
        foreach (
            var point in ledger
                .Entries.Select(e => e.Source.Activity)
                .Where(a =>
                    a.Position is { } at
                    && regions[a.Key.Region].Locate(at) == NetTopologySuite.Geometries.Location.Exterior
                )
        )
        {
            string actual = regions.Holding(point.Position!.Value) is [var other, ..] ? $"in {other}" : "in no region";
            run.Problems.Warn(
                point.Origin,
                $"The point at {point.Position} is {actual}, not in {regions[point.Key.Region]}. It counts for {point.Key.Region} in the totals, and is gridded where it stands."
            );
        }

        var allocations = ledger.Allocations();
        var footprints = Footprints.Of(
            allocations.Where(a => a is { Position: null, Given: null }).Select(a => (a.Sector, regions[a.Region])),
            inputs.Blends,
            grid,
            run.Parallel,
            run.Problems
        );
        List<Portion> PortionsOf(Allocation a) =>
            a.Given is { } emission ? [given[emission]!]
            : a.Position is { } position ? [new Portion(Footprint.At(grid.CellOf(position)), 1, "point source", false)]
            : footprints[(a.Sector, a.Region)];
        List<Placement> placements =
        [
            .. allocations.SelectMany(a => PortionsOf(a).Select(portion => new Placement(a, portion))),
        ];

        var beyond = placements
            .Where(p => p.Portion.Footprint.Outside > 0)
            .Select(p => p.Allocation.Region)
            .Distinct()
            .ToList();
        if (beyond.Count > 0)
            run.Problems.Warn(
                inputs.Settings.Grid.Origin,
                $"Emissions of {Wording.List(beyond)} fall beyond the grid. They are in the totals, and in the balance as outside_kg."
            );
        return new EmissionField(grid, ledger.Pollutants, ledger.Sectors, placements);
    }
}
