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

    private readonly Axis _x,
        _y;
    private readonly bool _spherical;
    private readonly List<Crossing> _crossings = [];

    private Coverage(Axis x, Axis y, bool spherical) => (_x, _y, _spherical) = (x, y, spherical);

    /// <summary>By true area, on axes in degrees. The shape is tried at each turn of 360° that brings it onto the axes.</summary>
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
        return coverage.Runs();
    }

    /// <summary>By plane area, for closed rings whose shells run anticlockwise.</summary>
    public static List<CoveredStrip> OnPlane(IEnumerable<double[]> rings, Axis x, Axis y)
    {
        var coverage = new Coverage(x, y, spherical: false);
        foreach (double[] ring in rings)
            coverage.Walk(ring, 0);
        return coverage.Runs();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Walk(double[] ring, double shift)
    {
        double[] xs = _x.Edges,
            ys = _y.Edges;
        double x0 = ring[0] + shift,
            y0 = ring[1];
        int column = _x.Locate(ref x0, _x.CellOf(x0)),
            row = _y.Locate(ref y0, _y.CellOf(y0));
        for (int i = 2; i < ring.Length; i += 2)
        {
            double x1 = ring[i] + shift,
                y1 = ring[i + 1],
                x = x0,
                y = y0;
            int lastColumn = _x.Locate(ref x1, column),
                lastRow = _y.Locate(ref y1, row);
            while (y0 != y1 && (column != lastColumn || row != lastRow))
            {
                double edgeX = column == lastColumn ? 0 : xs[lastColumn > column ? column + 1 : column];
                double edgeY = row == lastRow ? 0 : ys[lastRow > row ? row + 1 : row];
                double tx = column == lastColumn ? 2 : (edgeX - x0) / (x1 - x0),
                    ty = row == lastRow ? 2 : (edgeY - y0) / (y1 - y0);
                double nextX =
                    tx <= ty ? edgeX
                    : ty == 1 ? x1
                    : x0 + (ty * (x1 - x0));
                double nextY =
                    ty <= tx ? edgeY
                    : tx == 1 ? y1
                    : y0 + (tx * (y1 - y0));
                Add(row, column, x, y, nextX, nextY);
                (x, y) = (nextX, nextY);
                if (tx <= ty)
                    column += lastColumn > column ? 1 : -1;
                if (ty <= tx)
                    row += lastRow > row ? 1 : -1;
            }
            Add(row, column, x, y, x1, y1);
            (x0, y0, column, row) = (x1, y1, lastColumn, lastRow);
        }
    }

    /// <summary>One piece of an edge. Column -1 stands for everything west of the axis; what lies east of it changes nothing.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Add(int row, int column, double xa, double ya, double xb, double yb)
    {
        if (ya == yb || (uint)row >= (uint)_y.Count || column >= _x.Count)
            return;
        double height = _spherical ? Sphere.Band(yb, ya) : ya - yb,
            area = 0;
        if (column >= 0)
        {
            double east = _x.Edges[column + 1];
            area =
                ((((east - xa) + (east - xb)) / 2 * height) - (_spherical ? (xb - xa) * Sphere.Bulge(ya, yb) : 0))
                / _x.Width(column);
        }
        var crossings = CollectionsMarshal.AsSpan(_crossings);
        if (crossings.Length > 0 && crossings[^1].Row == row && crossings[^1].Column == column)
        {
            ref var last = ref crossings[^1];
            (last.Height, last.Area, last.Size) = (
                last.Height + height,
                last.Area + area,
                last.Size + Math.Abs(height)
            );
        }
        else
        {
            _crossings.Add(
                new Crossing
                {
                    Row = row,
                    Column = column,
                    Height = height,
                    Area = area,
                    Size = Math.Abs(height),
                }
            );
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private List<CoveredStrip> Runs()
    {
        var crossings = CollectionsMarshal.AsSpan(_crossings);
        var runs = new List<CoveredStrip>(crossings.Length + (crossings.Length / 2));
        int[] order = InReadingOrder(crossings);
        for (int i = 0; i < order.Length; )
        {
            int row = crossings[order[i]].Row;
            double full = _spherical ? Sphere.Band(_y.Edges[row], _y.Edges[row + 1]) : _y.Width(row),
                height = 0,
                size = 0;
            while (i < order.Length && crossings[order[i]].Row == row)
            {
                int column = crossings[order[i]].Column;
                double area = height;
                for (; i < order.Length && crossings[order[i]].Row == row && crossings[order[i]].Column == column; i++)
                {
                    ref var crossing = ref crossings[order[i]];
                    (area, height, size) = (area + crossing.Area, height + crossing.Height, size + crossing.Size);
                }
                if (column >= 0 && area > Noise * size)
                    runs.Add(new CoveredStrip(row, column, 1, Math.Min(area / full, 1)));
                height =
                    Math.Abs(height) <= Noise * size ? 0
                    : Math.Abs(height - full) <= Noise * size ? full
                    : height;
                int next = i < order.Length && crossings[order[i]].Row == row ? crossings[order[i]].Column : _x.Count;
                if (height > 0 && next > column + 1)
                    runs.Add(new CoveredStrip(row, column + 1, next - column - 1, height / full));
            }
        }
        return runs;
    }

    /// <summary>Two stable counting sorts, by column and then by row.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static int[] InReadingOrder(ReadOnlySpan<Crossing> crossings)
    {
        int[] order = new int[crossings.Length],
            sorted = new int[crossings.Length],
            keys = new int[crossings.Length];
        for (int i = 0; i < order.Length; i++)
            order[i] = i;
        for (int pass = 0; pass < 2 && order.Length > 0; pass++)
        {
            int min = int.MaxValue,
                max = int.MinValue;
            for (int i = 0; i < keys.Length; i++)
            {
                keys[i] = pass == 0 ? crossings[i].Column : crossings[i].Row;
                (min, max) = (Math.Min(min, keys[i]), Math.Max(max, keys[i]));
            }
            int[] starts = new int[max - min + 2];
            foreach (int key in keys)
                starts[key - min + 1]++;
            for (int k = 1; k < starts.Length; k++)
                starts[k] += starts[k - 1];
            foreach (int index in order)
                sorted[starts[keys[index] - min]++] = index;
            (order, sorted) = (sorted, order);
        }
        return order;
    }

    private struct Crossing
    {
        public int Row,
            Column;
        public double Height,
            Area,
            Size;
    }
}
