using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Inventory.Gridding;

/// <summary>
/// A band of rows of one layer, holding only the cells that emit. It is planned once for all pollutants:
/// each run of each footprint becomes strokes into a packed column. The buffers are reused from band to band.
/// </summary>
internal sealed class Tile
{
    private readonly CellMask _mask = new();
    private readonly List<Stroke> _strokes = [];
    private readonly List<(Load Load, int First, int End)> _loads = [];
    private readonly List<TileStrip> _stretches = [];
    private double[] _values = [];
    private int _pollutants;

    /// <summary>The number of emitting cells.</summary>
    public int Count { get; private set; }

    /// <summary>In reading order from the south-west.</summary>
    public ReadOnlySpan<TileStrip> Stretches => CollectionsMarshal.AsSpan(_stretches);

    /// <summary>The kilograms of a pollutant in each emitting cell, after <see cref="FillAll"/>.</summary>
    public ReadOnlyMemory<double> this[int pollutant] =>
        _values.AsMemory(0, _pollutants * Count).Slice(pollutant * Count, Count);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Plan(Layer layer, int firstRow, int endRow)
    {
        int columns = layer.Grid.Columns;
        _mask.Reset((endRow - firstRow) * columns);
        _strokes.Clear();
        _loads.Clear();
        for (int l = 0; l < layer.Loads.Count; l++)
        {
            int first = _strokes.Count;
            foreach (var run in layer.Loads[l].Footprint.Between(firstRow, endRow))
            {
                int start = ((run.Row - firstRow) * columns) + run.Column,
                    end = start + run.Length;
                for (int cell = start, next; cell < end; cell = next)
                {
                    next = _mask.NextChange(cell, end);
                    _strokes.Add(
                        new Stroke(
                            cell,
                            next - cell,
                            run.IsConstant ? run.Offset : run.Offset + cell - start,
                            run.IsConstant,
                            _mask[cell]
                        )
                    );
                }
                _mask.Set(start, end);
            }
            if (_strokes.Count > first)
                _loads.Add((layer.Loads[l], first, _strokes.Count));
        }
        Count = _mask.Count();
        Pack();
        FindStretches(firstRow, endRow, columns);
    }

    /// <summary>Works out one pollutant of the planned band into the first <see cref="Count"/> places.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Fill(int pollutant, Span<double> values, bool scalar = false)
    {
        var strokes = CollectionsMarshal.AsSpan(_strokes);
        foreach (var (load, first, end) in CollectionsMarshal.AsSpan(_loads))
        {
            if (scalar)
                ScalarKernel.Paint(strokes[first..end], load.Footprint.Weights, load.Kg[pollutant], values);
            else
                Kernel.Paint(strokes[first..end], load.Footprint.Weights, load.Kg[pollutant], values);
        }
    }

    public void FillAll(int pollutants)
    {
        _pollutants = pollutants;
        if (_values.Length < pollutants * Count)
            _values = GC.AllocateUninitializedArray<double>(pollutants * (Count + (Count / 8)));
        for (int p = 0; p < pollutants; p++)
            Fill(p, _values.AsSpan(p * Count, Count));
    }

    /// <summary>Moves the strokes from cells to packed places. Gaps vanish there, so a ragged footprint often becomes one long stroke.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Pack()
    {
        var strokes = CollectionsMarshal.AsSpan(_strokes);
        int kept = 0;
        foreach (ref var load in CollectionsMarshal.AsSpan(_loads))
        {
            int first = kept;
            for (int s = load.First; s < load.End; s++)
            {
                var stroke = strokes[s] with { Start = _mask.Rank(strokes[s].Start) };
                if (kept > first && strokes[kept - 1].IsContinuedBy(stroke))
                    strokes[kept - 1] = strokes[kept - 1] with { Length = strokes[kept - 1].Length + stroke.Length };
                else
                    strokes[kept++] = stroke;
            }
            (load.First, load.End) = (first, kept);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FindStretches(int firstRow, int endRow, int columns)
    {
        _stretches.Clear();
        for (int row = firstRow, index = 0; row < endRow; row++)
        {
            int start = (row - firstRow) * columns,
                end = start + columns;
            for (int cell = start, next; cell < end; cell = next)
            {
                next = _mask.NextChange(cell, end);
                if (!_mask[cell])
                    continue;
                _stretches.Add(new TileStrip(row, cell - start, next - cell, index));
                index += next - cell;
            }
        }
    }
}
