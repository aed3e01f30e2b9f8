using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Space.Projections;

namespace Inventory.Space.Grids;

/// <summary>A regular grid, in degrees or in the metres of a projection. Column 0 is the west, row 0 the south.</summary>
internal sealed class Grid(Axis x, Axis y, double radius = Sphere.EarthRadius, Projection? projection = null)
{
    /// <summary>Null for longitude and latitude.</summary>
    public Projection? Projection => projection;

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
        if (west > 0 && east < 0)
            east += 360;
        if (
            !(
                west < east
                && south < north
                && south >= -90
                && north <= 90
                && west >= -360
                && east <= 540
                && east - west <= 360
            )
        )
            throw new InputException(
                origin,
                "The bounds must be [west, south, east, north] in degrees, with west below east, at most 360 apart, and south below north within ±90."
            );
        if (!(dx > 0 && dy > 0))
            throw new InputException(origin, "The resolution must be above zero, in degrees.");
        CheckSize((east - west) / dx, (north - south) / dy, origin);
        return new Grid(Divide(west, east, dx, origin), Divide(south, north, dy, origin));
    }

    private static void CheckSize(double columns, double rows, Origin origin)
    {
        if (columns > Limits.CellsPerAxis || rows > Limits.CellsPerAxis || columns * rows > Limits.Cells)
            throw new InputException(
                origin,
                $"The grid would have {columns:N0} × {rows:N0} cells, and the limit is {Limits.Cells:N0}, with {Limits.CellsPerAxis:N0} along a side. Use a coarser resolution or smaller bounds."
            );
    }

    /// <summary>A model's grid, from its south-west corner and its cell size, on the models' sphere.</summary>
    public static Grid OfModel(
        Projection? projection,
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
        if (!(dx > 0 && dy > 0 && columns > 0 && rows > 0 && double.IsFinite(x0 + y0 + (dx * columns) + (dy * rows))))
            throw new InputException(origin, "The cell sizes and the numbers of columns and rows must be above zero.");
        CheckSize(columns, rows, origin);
        var (x, y) = (Axis.Regular(x0, x0 + (dx * columns), columns), Axis.Regular(y0, y0 + (dy * rows), rows));
        double[] reach = projection is null
            ? []
            :
            [
                .. from east in new[] { x.Min, x.Max }
                from north in new[] { y.Min, y.Max }
                select Math.Abs(projection.EastAt(east, north)),
            ];
        if (
            projection is null
                ? x.Max - x.Min > 360 + 1e-9 || y.Min < -90 - 1e-9 || y.Max > 90 + 1e-9
                : !Array.TrueForAll(reach, degrees => degrees <= 180 + 1e-9)
        )
            throw new InputException(
                origin,
                "The grid does not fit on the globe. Check its projection, origin and cell size."
            );
        if (
            projection is { Kind: ProjectionKind.Lambert }
            && projection.Forward(new(projection.CentralMeridian, projection.Pole)) is var apex
            && apex.X > x.Min
            && apex.X < x.Max
            && apex.Y > y.Min
            && apex.Y < y.Max
        )
            throw new InputException(
                origin,
                "This Lambert grid holds the pole, beyond which its map has a gap. Make it smaller, or use a polar stereographic grid."
            );
        return new Grid(x, y, Projection.ModelRadius, projection) { Domain = domain };
    }

    public LonLat PlaceAt(double x, double y) => projection?.Inverse(x, y) ?? new(x, y);

    public LonLat Centre(int column, int row) => PlaceAt(x.Centre(column), y.Centre(row));

    /// <summary>The true area in m². On a projection it is dx · dy / k², with the scale k at the cell's centre, as the models have it.</summary>
    public double Area(int column, int row) =>
        projection is null
            ? Sphere.SquareMetres((x.Max - x.Min) / Columns * Sphere.Band(y.Edges[row], y.Edges[row + 1]), radius)
            : x.Width(column) * y.Width(row) / Math.Pow(projection.ScaleAt(x.Middle(column), y.Middle(row)), 2);

    /// <summary>A position on an edge is in the cell to its east and north. Null beyond the grid.</summary>
    public (int Column, int Row)? CellOf(LonLat position)
    {
        var (east, north) = projection?.Forward(position)
            ?? (position.Lon - (360 * Math.Floor((position.Lon - x.Min + 1e-12) / 360)), position.Lat);
        if (!double.IsFinite(east + north))
            return null;
        int column = x.CellOf(east),
            row = projection is null && north == 90 && y.Max == 90 ? Rows - 1 : y.CellOf(north);
        return (uint)column < (uint)Columns && (uint)row < (uint)Rows ? (column, row) : null;
    }

    /// <summary>All that sets one grid apart from another.</summary>
    public override string ToString() =>
        FormattableString.Invariant(
            $"{Columns} × {Rows} cells, x {x.Min} to {x.Max}, y {y.Min} to {y.Max}, {projection?.ToString() ?? "longitude-latitude"}, radius {radius}"
        );

    private static Axis Divide(double min, double max, double step, Origin origin)
    {
        double cells = (max - min) / step,
            whole = Math.Round(cells);
        if (whole < 1 || Math.Abs(cells - whole) > Math.Min(0.05, 1e-6 * whole))
            throw new InputException(
                origin,
                $"From {Wording.Number(min)} to {Wording.Number(max)} there are {Wording.Number(cells, 9)} cells of {Wording.Number(step, 9)}°, which is not a whole number. Move the bound to {Wording.Number(min + (Math.Ceiling(cells) * step), 9)}, or change the resolution."
            );
        return Axis.Regular(min, max, (int)whole);
    }
}
