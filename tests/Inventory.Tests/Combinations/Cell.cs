namespace Inventory.Tests.Combinations;

/// <summary>What one cell of the grid holds of one pollutant.</summary>
internal sealed record Cell(double Lon, double Lat, string Pollutant, double Kg)
{
    public static List<Cell> AllOf(EmissionInventory inventory)
    {
        List<Cell> cells = [];
        foreach (var tile in inventory.Tiles())
        {
            for (int pollutant = 0; pollutant < inventory.Pollutants.Count; pollutant++)
            {
                for (int i = 0; i < tile.Count; i++)
                    cells.Add(
                        new Cell(tile.Lon[i], tile.Lat[i], inventory.Pollutants[pollutant], tile.Kg(pollutant)[i])
                    );
            }
        }

        return cells;
    }
}
