using Inventory.Quantities;
using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Export.Cmaq;

/// <summary>
/// A grid in the I/O API's terms. One from a GRIDDESC keeps its names and numbers;
/// any other gets the origin that MCIP gives by default.
/// </summary>
internal sealed record IoApiGrid(
    string Name,
    string ProjectionName,
    IoApiProjection Projection,
    double XOrigin,
    double YOrigin
)
{
    public static IoApiGrid Of(Grid grid)
    {
        bool isFromGridDesc = grid.Domain.GridName.Length > 0;
        string name = isFromGridDesc ? grid.Domain.GridName : "INVENTORY";
        string projectionName = isFromGridDesc ? grid.Domain.ProjectionName : "INVENTORY_PROJ";
        if (grid.Projection is not { } projection)
            return new IoApiGrid(name, projectionName, IoApiProjection.None, grid.X.Min, grid.Y.Min);

        var centre = isFromGridDesc ? projection.Origin : McipCentre(projection);
        var (x, y) = isFromGridDesc ? (0, 0) : projection.Forward(centre);
        return new IoApiGrid(
            name,
            projectionName,
            IoApiProjection.Of(projection, centre),
            Axis.Tidy(grid.X.Min - x),
            Axis.Tidy(grid.Y.Min - y)
        );
    }

    private static LonLat McipCentre(GridProjection projection)
    {
        double latitude = projection.Kind switch
        {
            GridProjectionKind.Lambert => (projection.Parallel1 + projection.Parallel2) / 2,
            GridProjectionKind.Polar => projection.Pole,
            _ => 0,
        };
        return new LonLat(projection.CentralMeridian, latitude);
    }
}
