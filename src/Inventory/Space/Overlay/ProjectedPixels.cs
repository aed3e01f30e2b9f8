using System.Runtime.CompilerServices;
using Inventory.Space.Grids;
using Inventory.Space.Projections;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>
/// For a projected grid. The raster is cut into pieces no larger than a cell, which are quadrilaterals on the map.
/// The costly parts of the projection are worked out once for each column and each row of them.
/// </summary>
internal sealed class ProjectedPixels : PixelTarget
{
    // A quadrilateral is a closed ring of x, y pairs. These are the places of its corners, and its length.
    public const int SouthWest = 0;
    public const int SouthEast = 2;
    public const int NorthEast = 4;
    public const int NorthWest = 6;
    public const int QuadLength = 10;

    /// <summary>In degrees. Over a longer piece the curve of a parallel and the change of scale would show.</summary>
    private const double LongestPiece = 0.1;

    private readonly GridProjection _projection;
    private readonly double _gridWest;
    private readonly double _gridSouth;
    private readonly double _columnsPerMetre;
    private readonly double _rowsPerMetre;

    // The projection's terms for the two sides of each column, and for each edge between rows.
    private readonly LongitudeTerms[] _westSides;
    private readonly LongitudeTerms[] _eastSides;
    private readonly LatitudeTerms[] _parallels;

    private readonly bool[] _columnIsNear;
    private readonly bool[] _rowIsNear;

    public ProjectedPixels(Raster raster, bool density, Grid grid, GridProjection projection, GridWindow window)
        : base(
            raster,
            density,
            Meridians(raster, grid, projection, window),
            Cuts(raster.Lat, window.South, window.North, grid)
        )
    {
        Grid = grid;
        _projection = projection;
        _gridWest = grid.X.Min;
        _gridSouth = grid.Y.Min;
        _columnsPerMetre = 1 / grid.X.Step;
        _rowsPerMetre = 1 / grid.Y.Step;

        var lon = Columns.Slices;
        _westSides = new LongitudeTerms[lon.Count];
        _eastSides = new LongitudeTerms[lon.Count];
        _columnIsNear = new bool[lon.Count];
        for (int i = 0; i < lon.Count; i++)
        {
            double middle = Math.IEEERemainder(lon.Middle(i) - projection.CentralMeridian, 360);
            double halfWidth = lon.Width(i) / 2;
            _westSides[i] = projection.AlongParallel(middle - halfWidth);
            _eastSides[i] = projection.AlongParallel(middle + halfWidth);
            _columnIsNear[i] = middle > window.West && middle < window.East;
        }

        var lat = Rows.Slices;
        _parallels = Array.ConvertAll(lat.Edges, projection.AlongMeridian);
        _rowIsNear = new bool[lat.Count];
        for (int i = 0; i < lat.Count; i++)
            _rowIsNear[i] = lat.Middle(i) > window.South && lat.Middle(i) < window.North;
    }

    public Grid Grid { get; }

    public override Action<CoveredStrip, ReadOnlySpan<double>> Into(CellSums sums, Outline shape) =>
        new PieceSpreader(this, sums, shape).Add;

    /// <summary>Whether a piece is in the grid's window. Only such pieces can be projected safely.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsNearGrid(int column, int row) => _rowIsNear[row] && _columnIsNear[column];

    /// <summary>Writes a piece's quadrilateral, in coordinates that count cells from the grid's corner.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void WriteQuad(int column, int row, Span<double> quad)
    {
        var south = _parallels[row];
        var north = _parallels[row + 1];
        var west = _westSides[column];
        var east = _eastSides[column];
        WriteCorner(south, west, quad, SouthWest);
        WriteCorner(south, east, quad, SouthEast);
        WriteCorner(north, east, quad, NorthEast);
        WriteCorner(north, west, quad, NorthWest);
        quad[QuadLength - 2] = quad[SouthWest];
        quad[QuadLength - 1] = quad[SouthWest + 1];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void WriteCorner(LatitudeTerms latTerms, LongitudeTerms lonTerms, Span<double> quad, int corner)
    {
        var (x, y) = _projection.Combine(latTerms, lonTerms);
        quad[corner] = (x - _gridWest) * _columnsPerMetre;
        quad[corner + 1] = (y - _gridSouth) * _rowsPerMetre;
    }

    private static IEnumerable<double> Meridians(
        Raster raster,
        Grid grid,
        GridProjection projection,
        GridWindow window
    ) =>
        Turns
            .Select(turn => projection.CentralMeridian + turn)
            .SelectMany(centre => Cuts(raster.Lon, centre + window.West, centre + window.East, grid));

    /// <summary>Divides evenly what each pixel has between two bounds, so that no piece is too long.</summary>
    private static IEnumerable<double> Cuts(Axis pixels, double from, double to, Grid grid)
    {
        double cellDegrees = Math.Min(grid.X.Step, grid.Y.Step) / (grid.Radius * Sphere.Radian);
        double longest = Math.Min(LongestPiece, cellDegrees);
        for (int i = 0; i < pixels.Count; i++)
        {
            double start = Math.Max(pixels.Edges[i], from);
            double width = Math.Min(pixels.Edges[i + 1], to) - start;
            if (!(width > 0))
                continue;

            // A pixel that is too long only by rounding is not divided for that.
            int pieces = (int)Math.Ceiling((width / longest) - 1e-6);
            for (int k = 0; k <= pieces; k++)
                yield return start + (width * k / pieces);
        }
    }
}
