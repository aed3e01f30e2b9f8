using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Space.Grids;
using Inventory.Space.Shapes;

namespace Inventory.Space.Overlay;

/// <summary>
/// The exact fraction of each cell that a shape covers, at a cost that follows its perimeter.
/// Each piece of an edge inside a cell adds the signed area between itself and the cell's east side to that cell,
/// and its signed height to every cell further east. Between crossed cells the fraction is therefore constant.
/// </summary>
internal sealed class Coverage
{
    /// <summary>What is left of contributions that cancel, relative to their size, is rounding.</summary>
    private const double Noise = 4e-15;

    /// <summary>As a fraction of the way along an edge, beyond its end.</summary>
    private const double Never = 2;

    private readonly Axis _x;
    private readonly Axis _y;
    private readonly bool _spherical;
    private readonly List<Crossing> _crossings = [];

    private Coverage(Axis x, Axis y, bool spherical)
    {
        _x = x;
        _y = y;
        _spherical = spherical;
    }

    /// <summary>
    /// By true area, on axes in degrees. The shape is tried at each turn of 360° that brings it onto the axes.
    /// </summary>
    public static List<CoveredStrip> OnSphere(Outline outline, Axis lon, Axis lat)
    {
        var coverage = new Coverage(lon, lat, spherical: true);
        for (double shift = -720; shift <= 720; shift += 360)
        {
            if (outline.Bounds.MaxX + shift <= lon.Min || outline.Bounds.MinX + shift >= lon.Max)
                continue;

            foreach (double[] ring in outline.Rings)
                coverage.Walk(ring, shift);
        }
        return coverage.Strips();
    }

    /// <summary>By plane area, for closed rings whose shells run anticlockwise.</summary>
    public static List<CoveredStrip> OnPlane(IEnumerable<double[]> rings, Axis x, Axis y)
    {
        var coverage = new Coverage(x, y, spherical: false);
        foreach (double[] ring in rings)
            coverage.Walk(ring, shift: 0);
        return coverage.Strips();
    }

    /// <summary>Follows each edge, from (x0, y0) to (x1, y1), and cuts it wherever it leaves a cell.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(double[] ring, double shift)
    {
        double[] sidesX = _x.Edges;
        double[] sidesY = _y.Edges;
        double x0 = ring[0] + shift;
        double y0 = ring[1];
        int column = _x.Locate(ref x0, _x.CellOf(x0));
        int row = _y.Locate(ref y0, _y.CellOf(y0));
        for (int i = 2; i < ring.Length; i += 2)
        {
            double x1 = ring[i] + shift;
            double y1 = ring[i + 1];
            int lastColumn = _x.Locate(ref x1, column);
            int lastRow = _y.Locate(ref y1, row);

            // A level edge has no height, so it need not be cut.
            double x = x0;
            double y = y0;
            while (y0 != y1 && (column != lastColumn || row != lastRow))
            {
                // The cell's sides that lie ahead, and the fraction of the way at which the edge reaches each.
                double sideX = column == lastColumn ? 0 : sidesX[SideTowards(column, lastColumn)];
                double sideY = row == lastRow ? 0 : sidesY[SideTowards(row, lastRow)];
                double toSideX = column == lastColumn ? Never : (sideX - x0) / (x1 - x0);
                double toSideY = row == lastRow ? Never : (sideY - y0) / (y1 - y0);

                // Through a corner, it leaves both at once.
                bool leavesColumn = toSideX <= toSideY;
                bool leavesRow = toSideY <= toSideX;
                double nextX = leavesColumn ? sideX : Along(x0, x1, toSideY);
                double nextY = leavesRow ? sideY : Along(y0, y1, toSideX);
                AddPiece(row, column, x, y, nextX, nextY);

                x = nextX;
                y = nextY;
                if (leavesColumn)
                    column += lastColumn > column ? 1 : -1;
                if (leavesRow)
                    row += lastRow > row ? 1 : -1;
            }
            AddPiece(row, column, x, y, x1, y1);

            x0 = x1;
            y0 = y1;
            column = lastColumn;
            row = lastRow;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int SideTowards(int cell, int target) => target > cell ? cell + 1 : cell;

    /// <summary>At the end of the way it gives the end itself, with no rounding.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static double Along(double from, double to, double fraction) =>
        fraction == 1 ? to : from + (fraction * (to - from));

    /// <summary>
    /// One piece of an edge. Column -1 stands for everything west of the axis; what lies east of it changes nothing.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddPiece(int row, int column, double fromX, double fromY, double toX, double toY)
    {
        if (fromY == toY || (uint)row >= (uint)_y.Count || column >= _x.Count)
            return;

        double height = _spherical ? Sphere.Band(toY, fromY) : fromY - toY;
        double area = 0;
        if (column >= 0)
        {
            double east = _x.Edges[column + 1];
            double trapezium = ((east - fromX) + (east - toX)) / 2 * height;
            double bulge = _spherical ? (toX - fromX) * Sphere.Bulge(fromY, toY) : 0;
            area = (trapezium - bulge) / _x.Width(column);
        }

        var crossings = CollectionsMarshal.AsSpan(_crossings);
        if (crossings.Length > 0 && crossings[^1].Row == row && crossings[^1].Column == column)
            crossings[^1].Extend(height, area);
        else
            _crossings.Add(new Crossing(row, column, height, area));
    }

    /// <summary>In reading order.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<CoveredStrip> Strips()
    {
        var crossings = CollectionsMarshal.AsSpan(_crossings);
        var strips = new List<CoveredStrip>(crossings.Length + (crossings.Length / 2));
        int[] order = Crossing.ReadingOrder(crossings);
        int first = 0;
        while (first < order.Length)
        {
            int row = crossings[order[first]].Row;
            int end = first + 1;
            while (end < order.Length && crossings[order[end]].Row == row)
                end++;

            SweepRow(row, order.AsSpan(first..end), strips);
            first = end;
        }
        return strips;
    }

    /// <summary>Adds a strip for each crossed cell of a row, and one for the covered cells up to the next.</summary>
    /// <param name="row">A row that has crossings.</param>
    /// <param name="order">The indices of those, from west to east.</param>
    /// <param name="strips">Takes the strips.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void SweepRow(int row, ReadOnlySpan<int> order, List<CoveredStrip> strips)
    {
        var crossings = CollectionsMarshal.AsSpan(_crossings);
        double fullHeight = _spherical ? Sphere.Band(_y.Edges[row], _y.Edges[row + 1]) : _y.Width(row);
        double height = 0;
        double size = 0;
        int i = 0;
        while (i < order.Length)
        {
            int column = crossings[order[i]].Column;
            double area = height;
            for (; i < order.Length && crossings[order[i]].Column == column; i++)
            {
                ref var crossing = ref crossings[order[i]];
                area += crossing.Area;
                height += crossing.Height;
                size += crossing.Size;
            }

            double noise = Noise * size;
            if (column >= 0 && area > noise)
                strips.Add(new CoveredStrip(row, column, 1, Math.Min(area / fullHeight, 1)));

            if (Math.Abs(height) <= noise)
                height = 0;
            else if (Math.Abs(height - fullHeight) <= noise)
                height = fullHeight;

            int nextCrossed = i < order.Length ? crossings[order[i]].Column : _x.Count;
            int between = nextCrossed - column - 1;
            if (height > 0 && between > 0)
                strips.Add(new CoveredStrip(row, column + 1, between, height / fullHeight));
        }
    }
}
