using Inventory.Gridding;
using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Regions;

namespace Inventory.Lineage;

/// <summary>
/// Where a run's emissions lie, in factored form.
/// Its footprints count blocks of <see cref="Block"/> cells a side; 1 is the grid itself.
/// </summary>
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
            Block: 1,
            [.. field.Pollutants.Select(pollutant => pollutant.Name)],
            [.. field.Placements.Select(PartOf)],
            [.. regions.All.Select(RegionOf)]
        );

    /// <summary>The smallest power of two whose blocks number no more than this.</summary>
    public static int BlockFor(Grid grid, long mostBlocks)
    {
        static long BlocksAlong(int cells, int block) => (cells + block - 1) / block;

        int block = 1;
        while (BlocksAlong(grid.Columns, block) * BlocksAlong(grid.Rows, block) > mostBlocks)
            block *= 2;
        return block;
    }

    /// <summary>Each once, in the order of the parts.</summary>
    public List<Footprint> Footprints() => [.. Parts.Select(part => part.Footprint).Distinct()];

    /// <param name="block">A multiple of the present one; a smaller one changes nothing.</param>
    public RunMap InBlocksOf(int block)
    {
        if (block <= Block)
            return this;

        var coarse = this with { Block = block };
        var blocks = coarse.Blocks;
        var coarsened = Footprints().ToDictionary(fine => fine, fine => fine.Coarsened(block / Block, blocks));
        return coarse with { Parts = [.. Parts.Select(part => part with { Footprint = coarsened[part.Footprint] })] };
    }

    private static MapPart PartOf(Placement placement)
    {
        var (allocation, portion) = placement;
        return new MapPart(
            allocation.Sector.Text,
            allocation.Region.Text,
            allocation.Position?.Lon,
            allocation.Position?.Lat,
            portion.IsFallback ? portion.Proxy + Fallback : portion.Proxy,
            portion.Share,
            portion.Footprint,
            placement.Load.Kg
        )
        {
            Identity = allocation.Given?.Identity ?? "",
        };
    }

    private static MapRegion RegionOf(Region region) =>
        new(region.Id.Text, [.. region.Aliases.Select(alias => alias.Value)], region.Outline.Rings);
}
