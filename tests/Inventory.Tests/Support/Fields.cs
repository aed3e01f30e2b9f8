using Inventory.Gridding;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Space;
using Inventory.Space.Grids;
using Inventory.Space.Projections;
using Inventory.Space.Proxies;

namespace Inventory.Tests;

/// <summary>Small grids and invented fields, for trying a writer without a recipe.</summary>
internal static class Fields
{
    /// <summary>Cells of one size in metres, from a south-west corner.</summary>
    public static Grid On(GridProjection projection, double x0, double y0, double size, int columns, int rows) =>
        Grid.OfModel(projection, x0, y0, size, size, columns, rows, new(), default);

    /// <summary>The cell in column c and row r emits 1000 r + c + 1 kg of EC and twice that of PM2.5.</summary>
    public static EmissionField Numbered(Grid grid, Func<int, int, bool>? emits = null)
    {
        var sector = Name.Of("homes");
        return new(
            grid,
            [new Pollutant("EC"), new Pollutant("PM2.5")],
            [sector],
            [
                .. from row in Enumerable.Range(0, grid.Rows)
                from column in Enumerable.Range(0, grid.Columns)
                where emits?.Invoke(column, row) ?? true
                let kg = (1000.0 * row) + column + 1
                select new Placement(
                    new Allocation(sector, Name.None, null, null, [kg, 2 * kg]),
                    new Portion(Footprint.At((column, row)), 1, "point source", false)
                ),
            ]
        );
    }

    public static string Write(
        this EmissionField field,
        string path,
        Action<Stream, EmissionField, IEnumerable<Tile>> write
    )
    {
        using var stream = File.Create(path);
        write(stream, field, field.Total.Tiles(new ParallelOptions { MaxDegreeOfParallelism = 1 }));
        return path;
    }
}
