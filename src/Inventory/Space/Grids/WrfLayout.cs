using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>A WRF domain's south-west corner, cell size and extent, in metres or degrees.</summary>
internal sealed record WrfLayout(double X, double Y, double Dx, double Dy, int Columns, int Rows)
{
    public LonLat CentreOn(GridProjection? projection)
    {
        double x = X + (Dx * Columns / 2);
        double y = Y + (Dy * Rows / 2);
        return projection?.Inverse(x, y) ?? new LonLat(Math.IEEERemainder(x, 360), y);
    }

    public Grid ToGrid(GridProjection? projection, ModelDomain domain, Origin origin) =>
        Grid.OfModel(projection, X, Y, Dx, Dy, Columns, Rows, domain, origin);
}
