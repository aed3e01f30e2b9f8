using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>
/// A regular grid, in degrees or in the metres of a projection. Column 0 is the west, row 0 the south.
/// </summary>
internal sealed class Grid(Axis x, Axis y, double radius = Sphere.EarthRadius, GridProjection? projection = null)
{
    /// <summary>Null for longitude and latitude.</summary>
    public GridProjection? Projection => projection;

    public ModelDomain Domain { get; init; } = new();

    public Axis X => x;

    public Axis Y => y;

    /// <summary>Of the sphere that areas are taken on, in metres.</summary>
    public double Radius => radius;

    public int Columns => x.Count;

    public int Rows => y.Count;

    /// <exception cref="InputException">The bounds and the cell size do not make a grid.</exception>
    public static Grid LonLat(
        double west,
        double south,
        double east,
        double north,
        double dx,
        double dy,
        Origin origin = default
    )
    {
        bool crossesAntimeridian = west > 0 && east < 0;
        if (crossesAntimeridian)
            east += 360;

        var checks = new GridChecks(origin);
        checks.Bounds(west, south, east, north);
        checks.Resolution(dx, dy);
        checks.Size((east - west) / dx, (north - south) / dy);
        int columns = checks.WholeCells(west, east, dx);
        int rows = checks.WholeCells(south, north, dy);

        return new Grid(Axis.Regular(west, east, columns), Axis.Regular(south, north, rows));
    }

    /// <summary>A model's grid, from its south-west corner and its cell size, on the models' sphere.</summary>
    /// <exception cref="InputException">The numbers do not make a grid on the globe.</exception>
    public static Grid OfModel(
        GridProjection? projection,
        double x0,
        double y0,
        double dx,
        double dy,
        int columns,
        int rows,
        ModelDomain domain,
        Origin origin
    )
    {
        double width = dx * columns;
        double height = dy * rows;
        bool hasCells = dx > 0 && dy > 0 && columns > 0 && rows > 0;
        if (!hasCells || !double.IsFinite(x0 + y0 + width + height))
            throw new InputException(origin, "The cell sizes and the numbers of columns and rows must be above zero.");

        var checks = new GridChecks(origin);
        checks.Size(columns, rows);

        var x = Axis.Regular(x0, x0 + width, columns);
        var y = Axis.Regular(y0, y0 + height, rows);
        checks.FitOnGlobe(x, y, projection);
        checks.ClearOfApex(x, y, projection);

        return new Grid(x, y, GridProjection.ModelRadius, projection) { Domain = domain };
    }

    public LonLat PlaceAt(double x, double y) => projection?.Inverse(x, y) ?? new(x, y);

    public LonLat Centre(int column, int row) => PlaceAt(x.Centre(column), y.Centre(row));

    /// <summary>
    /// The true area in m². On a projection it is dx · dy / k², with the scale k at the cell's centre, as the models
    /// have it.
    /// </summary>
    public double Area(int column, int row)
    {
        if (projection is null)
        {
            double degreesWide = (x.Max - x.Min) / Columns;
            return Sphere.SquareMetres(degreesWide * Sphere.Band(y.Edges[row], y.Edges[row + 1]), radius);
        }

        double scale = projection.ScaleAt(x.Middle(column), y.Middle(row));
        return x.Width(column) * y.Width(row) / Math.Pow(scale, 2);
    }

    /// <summary>A position on an edge is in the cell to its east and north. Null beyond the grid.</summary>
    public (int Column, int Row)? CellOf(LonLat position)
    {
        var (east, north) = projection?.Forward(position) ?? (OwnLongitude(position.Lon), position.Lat);
        if (!double.IsFinite(east + north))
            return null;

        // No cell lies north of the pole, so the last row holds it.
        bool isAtPole = projection is null && north == 90 && y.Max == 90;
        int column = x.CellOf(east);
        int row = isAtPole ? Rows - 1 : y.CellOf(north);
        return (uint)column < (uint)Columns && (uint)row < (uint)Rows ? (column, row) : null;
    }

    /// <summary>All that sets one grid apart from another.</summary>
    public override string ToString()
    {
        string map = projection?.ToString() ?? "longitude-latitude";
        return FormattableString.Invariant(
            $"{Columns} × {Rows} cells, x {x.Min} to {x.Max}, y {y.Min} to {y.Max}, {map}, radius {radius}"
        );
    }

    /// <summary>The same meridian, within the 360° that start at the grid's west edge.</summary>
    private double OwnLongitude(double lon) => lon - (360 * Math.Floor((lon - x.Min + 1e-12) / 360));
}
