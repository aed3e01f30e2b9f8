using Inventory.Gridding;
using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Lineage;

/// <summary>Where a run's emissions lie, in factored form. Its footprints count blocks of so many cells a side; 1 is the grid itself.</summary>
internal sealed record RunMap(
    Grid Grid,
    int Block,
    IReadOnlyList<string> Pollutants,
    IReadOnlyList<MapPart> Parts,
    IReadOnlyList<MapRegion> Regions
)
{
    /// <summary>What follows the name of a proxy that was not the first choice.</summary>
    public const string Fallback = ", as a fallback";

    /// <summary>A grid of the blocks. Those at the east and north may hold fewer cells.</summary>
    public Grid Blocks =>
        Block == 1 ? Grid : new Grid(Grid.X.Every(Block), Grid.Y.Every(Block), Grid.Radius, Grid.Projection);

    public static RunMap Of(EmissionField field, RegionMap regions) =>
        new(
            field.Grid,
            1,
            [.. field.Pollutants.Select(p => p.Name)],
            [
                .. field.Placements.Select(p => new MapPart(
                    p.Allocation.Sector.Text,
                    p.Allocation.Region.Text,
                    p.Allocation.Position?.Lon,
                    p.Allocation.Position?.Lat,
                    p.Portion.Proxy + (p.Portion.IsFallback ? Fallback : ""),
                    p.Portion.Share,
                    p.Portion.Footprint,
                    p.Load.Kg
                )),
            ],
            [.. regions.All.Select(r => new MapRegion(r.Id.Text, [.. r.Aliases.Select(a => a.Value)], r.Outline.Rings))]
        );

    /// <summary>The smallest power of two whose blocks number no more than this.</summary>
    public static int BlockFor(Grid grid, long mostBlocks)
    {
        int block = 1;
        while ((long)((grid.Columns + block - 1) / block) * ((grid.Rows + block - 1) / block) > mostBlocks)
            block *= 2;
        return block;
    }

    /// <param name="block">A multiple of the present one; a smaller one changes nothing.</param>
    public RunMap InBlocksOf(int block)
    {
        if (block <= Block)
            return this;
        var coarse = this with { Block = block };
        var grid = coarse.Blocks;
        var footprints = Parts
            .Select(p => p.Footprint)
            .Distinct()
            .ToDictionary(f => f, f => f.Coarsened(block / Block, grid));
        return coarse with { Parts = [.. Parts.Select(p => p with { Footprint = footprints[p.Footprint] })] };
    }

    /// <summary>The kg of one pollutant as loads of a layer; none if the run does not have it.</summary>
    public IEnumerable<(Footprint Footprint, double Kg)> Loads(string pollutant) =>
        Pollutants.ToList().IndexOf(pollutant) is >= 0 and var p
            ? Parts.Where(part => part.Kg[p] > 0).Select(part => (part.Footprint, part.Kg[p]))
            : [];
}
