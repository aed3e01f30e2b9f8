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
        WarnOfPointsAstray(ledger, call.Problems);

        var allocations = ledger.Allocations();
        var areas = allocations
            .Where(allocation => allocation is { Position: null, Given: null })
            .Select(area => new AreaSource(area.Sector, regions[area.Region], area.Part));
        var byProxies = new Footprints(grid, call.Parallel, call.Problems).Of(areas, blends);

        IEnumerable<Portion> PortionsOf(Allocation allocation) =>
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

    /// <summary>Once for each file, at the first such point.</summary>
    private void WarnOfPointsAstray(EmissionLedger ledger, ProblemList problems)
    {
        var astray = ledger.Entries.Where(entry => IsAstray(entry.Source.Activity));
        foreach (var entries in astray.GroupBy(entry => entry.Source.Activity.Origin.File))
        {
            var rows = entries.Select(entry => entry.Source.Activity).OrderBy(row => row.Origin.Line).ToList();
            var otherLines = rows.Select(row => row.Origin.Line).Distinct().Skip(1).ToList();
            string others =
                otherLines.Count > 0 ? $" Other points outside their regions: line {Wording.List(otherLines)}." : "";
            problems.Warn(
                WarningCode.PointOutsideRegion,
                rows[0].Origin,
                Whereabouts(rows[0]) + others,
                entries.Select(entry => new KnownMass(entry.Kg()))
            );
        }
    }

    private bool IsAstray(Activity activity) =>
        activity.Position is { } position
        && regions[activity.Key.Region].Locate(position) == NetTopologySuite.Geometries.Location.Exterior;

    private string Whereabouts(Activity point)
    {
        var position = point.Position.GetValueOrDefault();
        string actual = regions.Holding(position) is [var other, ..] ? $"in {other}" : "in no region";
        return $"The point at {position} is {actual}, not in {regions[point.Key.Region]}. "
            + $"It counts for {point.Key.Region} in the totals, and is gridded where it stands.";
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
            $"Emissions of {names} fall beyond the grid. They are in the totals, and in the balance as outside_kg.",
            beyond.Select(one => one.Allocation.Part(one.Portion.Share * one.Portion.Footprint.Outside))
        );
    }
}
