using Inventory.Diagnostics;
using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Proxies;
using Inventory.Space.Regions;

namespace Inventory.Compile;

/// <summary>Puts a ledger on the grid: points where they stand, and the rest of each region by its proxies.</summary>
/// <param name="regions">The boundaries.</param>
/// <param name="blends">The proxies of each sector.</param>
/// <param name="grid">The cells.</param>
/// <param name="gridOrigin">Where the recipe gives the grid.</param>
internal sealed class SpatialAllocation(
    RegionMap regions,
    ILookup<Name, ProxyShare> blends,
    Grid grid,
    Origin gridOrigin
)
{
    /// <param name="ledger">What there is to place.</param>
    /// <param name="gridded">The gridded inventories, which bring their own footprints.</param>
    /// <param name="call">Gives the threads, and receives the warnings.</param>
    public EmissionField Of(EmissionLedger ledger, Dictionary<GivenEmission, Portion> gridded, Call call)
    {
        foreach (var activity in ledger.Activity)
            WarnIfAstray(activity, call.Problems);

        var allocations = ledger.Allocations();
        var areas = allocations
            .Where(a => a is { Position: null, Given: null })
            .Select(a => (a.Sector, regions[a.Region]));
        var byProxies = Footprints.Of(areas, blends, grid, call.Parallel, call.Problems);

        List<Portion> PortionsOf(Allocation allocation) =>
            allocation switch
            {
                { Given: { } emission } => [gridded[emission]],
                { Position: { } position } => [WholeAt(position)],
                _ => byProxies[(allocation.Sector, allocation.Region)],
            };

        var placements = allocations
            .SelectMany(PortionsOf, (allocation, portion) => new Placement(allocation, portion))
            .ToList();
        WarnOfMassBeyondGrid(placements, call.Problems);
        return new EmissionField(grid, ledger.Pollutants, ledger.Sectors, placements);
    }

    private Portion WholeAt(LonLat position) =>
        new(Footprint.At(grid.CellOf(position)), 1, "point source", IsFallback: false);

    private void WarnIfAstray(Activity activity, ProblemList problems)
    {
        if (activity.Position is not { } position)
            return;

        var region = regions[activity.Key.Region];
        if (region.Locate(position) != NetTopologySuite.Geometries.Location.Exterior)
            return;

        string actual = regions.Holding(position) is [var other, ..] ? $"in {other}" : "in no region";
        problems.Warn(
            WarningCode.PointOutsideRegion,
            activity.Origin,
            $"The point at {position} is {actual}, not in {region}. "
                + $"It counts for {activity.Key.Region} in the totals, and is gridded where it stands."
        );
    }

    private void WarnOfMassBeyondGrid(List<Placement> placements, ProblemList problems)
    {
        var beyond = placements.FindAll(placement => placement.Portion.Footprint.Outside > 0);
        if (beyond.Count == 0)
            return;

        string names = Wording.List(beyond.Select(placement => placement.Allocation.Region).Distinct());
        problems.Warn(
            WarningCode.BeyondGrid,
            gridOrigin,
            $"Emissions of {names} fall beyond the grid. They are in the totals, and in the balance as outside_kg."
        );
    }
}
