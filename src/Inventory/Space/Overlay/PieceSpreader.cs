using System.Runtime.CompilerServices;
using Inventory.Space.Shapes;
using static Inventory.Space.Overlay.ProjectedPixels;

namespace Inventory.Space.Overlay;

/// <summary>
/// Adds the pieces of a raster in one shape to the cells of a projected grid. Most lie in one cell.
/// One that straddles cells is cut along their edges, and along the shape's border if that crosses it too.
/// </summary>
internal sealed class PieceSpreader(ProjectedPixels pixels, CellSums sums, Outline shape)
{
    /// <summary>
    /// The shape is cut to this many rows at once, and each row from that, so that no row walks the whole border.
    /// </summary>
    private const int RowsPerBelt = 32;

    /// <summary>The border does not cross a piece of which the shape covers this fraction.</summary>
    private const double WholePiece = 1 - 1e-9;

    private readonly CellSplitter _splitter = new();

    // The shape as it was last cut to a belt, and to a row.
    private int _beltStart = -1;
    private List<double[]> _ringsInBelt = [];
    private int _row = -1;
    private List<double[]> _ringsInRow = [];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(CoveredStrip strip, ReadOnlySpan<double> weights)
    {
        Span<double> quad = stackalloc double[QuadLength];
        for (int i = 0; i < weights.Length; i++)
        {
            double weight = weights[i];
            if (!(weight > 0))
                continue;

            int column = strip.Column + i;
            if (!pixels.IsNearGrid(column, strip.Row))
            {
                sums.AddOutside(weight);
                continue;
            }

            pixels.WriteQuad(column, strip.Row, quad);
            var cells = CellRange.Around(quad);
            if (cells.IsOneCell || cells.Misses(pixels.Grid))
                sums.Add(cells.FirstColumn, cells.FirstRow, weight);
            else
                AddStraddling(strip, column, quad, weight);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddStraddling(CoveredStrip strip, int column, ReadOnlySpan<double> quad, double weight)
    {
        if (strip.Fraction < WholePiece)
            SplitCoveredPart(column, strip.Row, quad);
        else
            _splitter.Split(quad);

        if (_splitter.TryShare(weight, sums))
            return;

        // A sliver with no area to speak of goes to the cell at the piece's middle.
        double middleX = (quad[SouthWest] + quad[NorthEast]) / 2;
        double middleY = (quad[SouthWest + 1] + quad[NorthEast + 1]) / 2;
        sums.Add((int)Math.Floor(middleX), (int)Math.Floor(middleY), weight);
    }

    /// <summary>Cuts the shape to the piece, and carries what is left onto the piece's quadrilateral.</summary>
    private void SplitCoveredPart(int column, int row, ReadOnlySpan<double> quad)
    {
        var lon = pixels.Columns.Slices;
        var lat = pixels.Rows.Slices;

        // So many turns of 360° bring the piece to the shape's own longitudes.
        double turns = Math.Ceiling((shape.Bounds.MinX - lon.Edges[column + 1] + 1e-9) / 360);
        double west = lon.Edges[column] + (360 * turns);
        double width = lon.Width(column);
        double south = lat.Edges[row];
        double height = lat.Width(row);

        foreach (double[] ring in Clip.Between(RingsIn(row), Clip.X, west, west + width))
        {
            for (int i = 0; i < ring.Length; i += 2)
            {
                double across = (ring[i] - west) / width;
                double up = (ring[i + 1] - south) / height;
                ring[i] = Bilinear(quad, Clip.X, across, up);
                ring[i + 1] = Bilinear(quad, Clip.Y, across, up);
            }
            _splitter.Split(ring);
        }
    }

    private List<double[]> RingsIn(int row)
    {
        var lat = pixels.Rows.Slices;
        int beltStart = row / RowsPerBelt * RowsPerBelt;
        if (beltStart != _beltStart)
        {
            int beltEnd = Math.Min(beltStart + RowsPerBelt, lat.Count);
            _ringsInBelt = Clip.Between(shape.Rings, Clip.Y, lat.Edges[beltStart], lat.Edges[beltEnd]);
            _beltStart = beltStart;
        }

        if (row != _row)
        {
            _ringsInRow = Clip.Between(_ringsInBelt, Clip.Y, lat.Edges[row], lat.Edges[row + 1]);
            _row = row;
        }
        return _ringsInRow;
    }

    /// <summary>One coordinate of the point at these fractions of the way across and up the quadrilateral.</summary>
    private static double Bilinear(ReadOnlySpan<double> quad, int axis, double across, double up)
    {
        double south = ((1 - across) * quad[SouthWest + axis]) + (across * quad[SouthEast + axis]);
        double north = ((1 - across) * quad[NorthWest + axis]) + (across * quad[NorthEast + axis]);
        return ((1 - up) * south) + (up * north);
    }
}
