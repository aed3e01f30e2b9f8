using Inventory.Space.Grids;
using Inventory.Space.Projections;

namespace Inventory.Export.Cmaq;

/// <summary>A grid in the I/O API's terms. One from a GRIDDESC keeps its numbers; any other gets the origin that MCIP gives by default.</summary>
internal sealed record IoApiGrid(
    string Name,
    string ProjectionName,
    int Type,
    double Alpha,
    double Beta,
    double Gamma,
    double XCentre,
    double YCentre,
    double XOrigin,
    double YOrigin
)
{
    public static IoApiGrid Of(Grid grid)
    {
        bool named = grid.Domain.GridName.Length > 0;
        var (name, projectionName) = named
            ? (grid.Domain.GridName, grid.Domain.ProjectionName)
            : ("INVENTORY", "INVENTORY_PROJ");
        if (grid.Projection is not { } p)
            return new(name, projectionName, 1, 0, 0, 0, 0, 0, grid.X.Min, grid.Y.Min);

        var (type, alpha, beta, latitude) = p.Kind switch
        {
            ProjectionKind.Lambert => (
                2,
                Math.Min(p.Parallel1, p.Parallel2),
                Math.Max(p.Parallel1, p.Parallel2),
                (p.Parallel1 + p.Parallel2) / 2
            ),
            ProjectionKind.Polar => (6, p.Pole / 90, p.Parallel1, p.Pole),
            _ => (7, p.Parallel1, 0.0, 0.0),
        };
        var centre = named ? p.Origin : new(p.CentralMeridian, latitude);
        var (x, y) = named ? (0, 0) : p.Forward(centre);
        return new(
            name,
            projectionName,
            type,
            alpha,
            beta,
            p.CentralMeridian,
            centre.Lon,
            centre.Lat,
            Axis.Tidy(grid.X.Min - x),
            Axis.Tidy(grid.Y.Min - y)
        );
    }
}
