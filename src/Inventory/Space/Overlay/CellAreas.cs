using Inventory.Space.Grids;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>The true area of shapes in each cell of one grid.</summary>
internal sealed class CellAreas
{
    /// <summary>The scale of a projection hardly changes over this many metres, so larger cells are covered in parts.</summary>
    private const double EvenScale = 6_000;

    private readonly Grid _grid;
    private readonly (Grid Parts, int PerCell, GridWindow Window)? _projected;

    public CellAreas(Grid grid)
    {
        _grid = grid;
        if (grid.Projection is not { } projection)
            return;
        int parts = (int)Math.Clamp(Math.Ceiling(Math.Max(grid.X.Step, grid.Y.Step) / EvenScale), 1, 4);
        Axis Finer(Axis axis) => Axis.Regular(axis.Min, axis.Max, axis.Count * parts);
        _projected = (
            new Grid(Finer(grid.X), Finer(grid.Y), grid.Radius, projection),
            parts,
            GridWindow.Of(grid, projection)
        );
    }

    /// <summary>The runs in reading order, and the area beyond the grid.</summary>
    public (List<AreaStrip> Runs, double Outside) Of(Outline outline)
    {
        var (runs, within) = _projected is var (parts, perCell, _)
            ? Projected(outline, parts, perCell)
            : Spherical(outline);
        if (within)
            return (runs, 0);

        // A shape can reach past the bounds by another turn of 360° and still be all on the grid: what is left then is rounding.
        double whole = Sphere.SquareMetres(outline.Area, _grid.Radius),
            outside = whole - runs.Sum(r => r.Length * r.Area);
        return (runs, outside > 1e-12 * whole ? outside : 0);
    }

    private (List<AreaStrip>, bool Within) Spherical(Outline outline)
    {
        (int Row, double Area) cell = (-1, 0);
        var runs = Coverage
            .OnSphere(outline, _grid.X, _grid.Y)
            .ConvertAll(run =>
            {
                cell = run.Row == cell.Row ? cell : (run.Row, _grid.Area(0, run.Row));
                return new AreaStrip(run.Row, run.Column, run.Length, run.Fraction * cell.Area);
            });
        var bounds = outline.Bounds;
        return (runs, Holds(bounds.MinX, bounds.MinY) && Holds(bounds.MaxX, bounds.MaxY));
    }

    /// <summary>The rings near the grid in its own coordinates, and the part of the shape's area that they hold.</summary>
    public (List<double[]> Rings, double Area) OnMap(Outline outline)
    {
        var window = _projected?.Window ?? new GridWindow(_grid.X.Min - 1, _grid.X.Max + 1, -90, 90);
        var (rings, area, centre) = (new List<double[]>(), 0.0, _grid.Projection?.CentralMeridian ?? 0);
        for (double meridian = centre - 720; meridian <= centre + 720; meridian += 360)
        {
            if (outline.Bounds.MaxX <= meridian + window.West || outline.Bounds.MinX >= meridian + window.East)
                continue;
            var cut = Clip.Between(
                Clip.Between(outline.Rings, Clip.X, meridian + window.West, meridian + window.East),
                Clip.Y,
                window.South,
                window.North
            );
            area += cut.Sum(ring => Sphere.RingArea(ring));
            rings.AddRange(
                cut.Select(ring =>
                    _projected is null
                        ? [.. ring.Select((degrees, i) => i % 2 == 0 ? degrees - meridian : degrees)]
                        : Project(ring, meridian)
                )
            );
        }
        return (rings, area);
    }

    private (List<AreaStrip>, bool Within) Projected(Outline outline, Grid parts, int perCell)
    {
        var (rings, seen) = OnMap(outline);
        var cells = new List<(int, int, double)>();
        foreach (var run in Coverage.OnPlane(rings, parts.X, parts.Y).Where(r => r.Fraction > 1e-10))
        {
            for (int column = run.Column; column < run.Column + run.Length; column++)
                cells.Add((run.Row / perCell, column / perCell, run.Fraction * parts.Area(column, run.Row)));
        }
        bool within =
            seen >= outline.Area * (1 - 1e-9)
            && rings.TrueForAll(ring =>
                Enumerable.Range(0, ring.Length / 2).All(i => Holds(ring[2 * i], ring[(2 * i) + 1]))
            );
        return ([.. FootprintBuilder.Summed(cells).Select(c => new AreaStrip(c.Row, c.Column, 1, c.Weight))], within);
    }

    /// <summary>An edge that is straight in degrees is curved on the map. These steps keep it within about a ten-thousandth of a cell.</summary>
    private double[] Project(double[] ring, double meridian)
    {
        var projection = _grid.Projection!;
        double step = Math.Clamp(Math.Sqrt(_grid.X.Step) / 2500, 0.002, 0.1);
        var points = new List<double>(ring.Length);
        for (int i = 0; i + 3 < ring.Length; i += 2)
        {
            int pieces =
                1 + (int)(Math.Max(Math.Abs(ring[i + 2] - ring[i]), Math.Abs(ring[i + 3] - ring[i + 1])) / step);
            for (int k = 0; k < pieces; k++)
            {
                double t = (double)k / pieces,
                    lon = ring[i] + (t * (ring[i + 2] - ring[i])),
                    lat = ring[i + 1] + (t * (ring[i + 3] - ring[i + 1]));
                var (x, y) = projection.Combine(
                    projection.AlongMeridian(lat),
                    projection.AlongParallel(lon - meridian)
                );
                points.AddRange(x, y);
            }
        }
        return [.. points, points[0], points[1]];
    }

    private bool Holds(double x, double y) =>
        x >= _grid.X.Min && x <= _grid.X.Max && y >= _grid.Y.Min && y <= _grid.Y.Max;
}
