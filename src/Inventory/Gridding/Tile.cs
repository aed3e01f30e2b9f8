using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using Inventory.Space;

namespace Inventory.Gridding;

/// <summary>
/// A band of rows of one layer, holding only the cells that emit, packed in reading order. It is planned once for all
/// pollutants: each strip of each footprint becomes strokes into the packed values.
/// The buffers are reused from band to band.
/// </summary>
internal sealed class Tile
{
    private readonly CellMask _mask = new();
    private readonly List<Stroke> _strokes = [];
    private readonly List<PlannedLoad> _loads = [];
    private readonly List<TileStrip> _strips = [];
    private double[] _values = [];
    private int _pollutants;

    /// <summary>The number of emitting cells.</summary>
    public int Count { get; private set; }

    /// <summary>The strips of emitting cells, in reading order from the south-west.</summary>
    public ReadOnlySpan<TileStrip> Strips => CollectionsMarshal.AsSpan(_strips);

    /// <summary>In the order that they must be painted in.</summary>
    public ReadOnlySpan<PlannedLoad> Loads => CollectionsMarshal.AsSpan(_loads);

    /// <summary>The kilograms of a pollutant in each emitting cell, after <see cref="FillAll"/>.</summary>
    public ReadOnlyMemory<double> this[int pollutant] =>
        _values.AsMemory(0, _pollutants * Count).Slice(pollutant * Count, Count);

    /// <summary>The size of a buffer for so many cells that will most likely serve the next tile too.</summary>
    public static int WithHeadroom(int cells) => cells + (cells / 8);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<Stroke> StrokesOf(PlannedLoad planned) =>
        CollectionsMarshal.AsSpan(_strokes)[planned.FirstStroke..planned.EndStroke];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Plan(Layer layer, int firstRow, int endRow)
    {
        int columns = layer.Grid.Columns;
        _mask.Reset((endRow - firstRow) * columns);
        _strokes.Clear();
        _loads.Clear();

        for (int i = 0; i < layer.Loads.Count; i++)
        {
            var load = layer.Loads[i];
            int firstStroke = _strokes.Count;
            foreach (var strip in load.Footprint.Between(firstRow, endRow))
                AddStrokes(strip, start: ((strip.Row - firstRow) * columns) + strip.Column);

            if (_strokes.Count > firstStroke)
                _loads.Add(new PlannedLoad(load, firstStroke, _strokes.Count));
        }

        Count = _mask.Tally();
        PackStrokes();
        FindStrips(firstRow, endRow, columns);
    }

    /// <summary>Works out one pollutant of the planned band into the first <see cref="Count"/> places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int pollutant, Span<double> values)
    {
        foreach (var planned in Loads)
        {
            var (footprint, kg) = planned.Load;
            Kernel.Paint(StrokesOf(planned), footprint.Weights, kg[pollutant], values);
        }
    }

    /// <summary>Works out every pollutant into the tile's own buffer.</summary>
    public void FillAll(int pollutants)
    {
        _pollutants = pollutants;
        if (_values.Length < pollutants * Count)
            _values = GC.AllocateUninitializedArray<double>(pollutants * WithHeadroom(Count));

        for (int p = 0; p < pollutants; p++)
            Fill(p, _values.AsSpan(p * Count, Count));
    }

    /// <summary>Divides a strip into strokes that add, over cells already painted, and strokes that store.</summary>
    /// <param name="strip">Of a footprint.</param>
    /// <param name="start">Its first cell, counting all cells of the band.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private void AddStrokes(Strip strip, int start)
    {
        int end = start + strip.Length;
        int cell = start;
        while (cell < end)
        {
            int next = _mask.NextChange(cell, end);
            int offset = strip.OffsetOf(cell - start);
            _strokes.Add(new Stroke(cell, next - cell, offset, strip.IsConstant, Adds: _mask[cell]));
            cell = next;
        }
        _mask.Set(start, end);
    }

    /// <summary>
    /// Moves the strokes from cells to packed places. Gaps vanish there, so a ragged footprint often becomes one long
    /// stroke.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void PackStrokes()
    {
        var strokes = CollectionsMarshal.AsSpan(_strokes);
        int kept = 0;
        foreach (ref var planned in CollectionsMarshal.AsSpan(_loads))
        {
            int firstKept = kept;
            for (int i = planned.FirstStroke; i < planned.EndStroke; i++)
            {
                var stroke = strokes[i] with { Start = _mask.Rank(strokes[i].Start) };
                if (kept > firstKept && strokes[kept - 1].IsContinuedBy(stroke))
                {
                    ref var last = ref strokes[kept - 1];
                    last = last with { Length = last.Length + stroke.Length };
                }
                else
                {
                    strokes[kept++] = stroke;
                }
            }
            planned = new PlannedLoad(planned.Load, firstKept, kept);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindStrips(int firstRow, int endRow, int columns)
    {
        _strips.Clear();
        int index = 0;
        for (int row = firstRow; row < endRow; row++)
        {
            int start = (row - firstRow) * columns;
            int end = start + columns;
            int cell = start;
            while (cell < end)
            {
                int length = _mask.NextChange(cell, end) - cell;
                if (_mask[cell])
                {
                    _strips.Add(new TileStrip(row, cell - start, length, index));
                    index += length;
                }
                cell += length;
            }
        }
    }
}
