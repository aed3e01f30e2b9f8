using Inventory.Quantities;
using Inventory.Space.Grids;

namespace Inventory.Gridding;

/// <summary>
/// The ledger times the footprints. No array of cells × layers exists: layers are worked out a tile at a time.
/// </summary>
internal sealed class EmissionField
{
    public EmissionField(
        Grid grid,
        IReadOnlyList<Pollutant> pollutants,
        IEnumerable<Name> sectors,
        IReadOnlyList<Placement> placements
    )
    {
        Grid = grid;
        Pollutants = pollutants;
        Placements = placements;

        var loads = placements.ToLookup(placement => placement.Allocation.Sector, placement => placement.Load);
        Sectors = [.. sectors.Select(sector => Layer.Sum(sector, grid, pollutants.Count, loads[sector]))];
        Total = Layer.Sum(Name.None, grid, pollutants.Count, Sectors.SelectMany(layer => layer.Loads));
    }

    public Grid Grid { get; }

    public IReadOnlyList<Pollutant> Pollutants { get; }

    public IReadOnlyList<Placement> Placements { get; }

    public IReadOnlyList<Layer> Sectors { get; }

    public Layer Total { get; }
}
