using Inventory.Space.Grids;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>The true area of shapes in each cell of one grid.</summary>
internal sealed class CellAreas
{
    /// <summary>The scale of a projection hardly changes over this many metres. Larger cells are divided.</summary>
    private const double EvenScale = 6_000;

    private const int MostSubcellsPerSide = 4;

    /// <summary>A smaller fraction of a subcell is rounding.</summary>
    private const double LeastFraction = 1e-10;

    private readonly Grid _grid;
    private readonly OutlineMapper _mapper;

    /// <summary>The grid with each cell divided until its scale is even.</summary>
    private readonly Grid _subcells;
    private readonly int _subcellsPerSide = 1;

    public CellAreas(Grid grid)
    {
        _grid = grid;
        _mapper = new OutlineMapper(grid);
        _subcells = grid;
        if (grid.Projection is null)
            return;

        double longestSide = Math.Max(grid.X.Step, grid.Y.Step);
        _subcellsPerSide = (int)Math.Clamp(Math.Ceiling(longestSide / EvenScale), 1, MostSubcellsPerSide);
        _subcells = new Grid(Divided(grid.X), Divided(grid.Y), grid.Radius, grid.Projection);
    }

    public ShapeAreas Of(Outline outline) => _grid.Projection is null ? OnSphere(outline) : OnProjection(outline);

    public MappedOutline OnMap(Outline outline) => _mapper.Map(outline);

    private Axis Divided(Axis axis) => Axis.Regular(axis.Min, axis.Max, axis.Count * _subcellsPerSide);

    private ShapeAreas OnSphere(Outline outline)
    {
        var covered = Coverage.OnSphere(outline, _grid.X, _grid.Y);
        var strips = new List<AreaStrip>(covered.Count);
        int row = -1;
        double cellArea = 0;
        foreach (var strip in covered)
        {
            if (strip.Row != row)
            {
                row = strip.Row;
                cellArea = _grid.Area(0, row);
            }
            strips.Add(new AreaStrip(row, strip.Column, strip.Length, strip.Fraction * cellArea));
        }

        var bounds = outline.Bounds;
        bool allOnGrid = IsOnGrid(bounds.MinX, bounds.MinY) && IsOnGrid(bounds.MaxX, bounds.MaxY);
        return new ShapeAreas(strips, allOnGrid ? 0 : AreaOutside(outline, strips));
    }

    private ShapeAreas OnProjection(Outline outline)
    {
        var mapped = OnMap(outline);
        var cells = CellWeight.Summed(SubcellAreas(mapped.Rings));
        List<AreaStrip> strips = [.. cells.Select(cell => new AreaStrip(cell.Row, cell.Column, 1, cell.Weight))];

        bool allMapped = mapped.Area >= outline.Area * (1 - 1e-9);
        bool allOnGrid = allMapped && mapped.Rings.TrueForAll(IsOnGrid);
        return new ShapeAreas(strips, allOnGrid ? 0 : AreaOutside(outline, strips));
    }

    /// <summary>The m² that the rings have in each subcell, under the cell that it is part of.</summary>
    private List<CellWeight> SubcellAreas(List<double[]> rings)
    {
        var areas = new List<CellWeight>();
        foreach (var strip in Coverage.OnPlane(rings, _subcells.X, _subcells.Y))
        {
            if (!(strip.Fraction > LeastFraction))
                continue;

            for (int column = strip.Column; column < strip.EndColumn; column++)
            {
                double area = strip.Fraction * _subcells.Area(column, strip.Row);
                areas.Add(new CellWeight(column / _subcellsPerSide, strip.Row / _subcellsPerSide, area));
            }
        }
        return areas;
    }

    private double AreaOutside(Outline outline, List<AreaStrip> inside)
    {
        double whole = Sphere.SquareMetres(outline.Area, _grid.Radius);
        double outside = whole - inside.Sum(strip => strip.Length * strip.Area);

        // A shape can reach past the bounds by another turn of 360° and still be all on the grid.
        // What is left then is rounding.
        return outside > 1e-12 * whole ? outside : 0;
    }

    private bool IsOnGrid(double[] ring)
    {
        for (int i = 0; i < ring.Length; i += 2)
        {
            if (!IsOnGrid(ring[i], ring[i + 1]))
                return false;
        }
        return true;
    }

    private bool IsOnGrid(double x, double y) =>
        x >= _grid.X.Min && x <= _grid.X.Max && y >= _grid.Y.Min && y <= _grid.Y.Max;
}
