using Inventory.Gridding;

namespace Inventory.Outputs;

/// <summary>Unpacks a tile into whole rows, for formats that store the cells that emit nothing too.</summary>
internal sealed class DenseRows(int columns)
{
    private readonly double[] _row = new double[columns];

    /// <summary>Visits each row that has an emitting cell, from south to north.</summary>
    /// <param name="tile">Says where the values belong.</param>
    /// <param name="packed">A value for each of its emitting cells.</param>
    /// <param name="visit">Takes the row's number and its values, which are valid until it returns.</param>
    public void Each(Tile tile, ReadOnlySpan<double> packed, Action<int, ReadOnlySpan<double>> visit)
    {
        var stretches = tile.Stretches;
        for (int s = 0; s < stretches.Length; s++)
        {
            var (row, column, length, index) = stretches[s];
            packed.Slice(index, length).CopyTo(_row.AsSpan(column));
            if (s + 1 < stretches.Length && stretches[s + 1].Row == row)
                continue;
            visit(row, _row);
            Array.Clear(_row);
        }
    }
}
