using Inventory.Gridding;

namespace Inventory.Outputs.Grids;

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
        var strips = tile.Strips;
        for (int i = 0; i < strips.Length; i++)
        {
            var strip = strips[i];
            packed.Slice(strip.Index, strip.Length).CopyTo(_row.AsSpan(strip.Column));

            bool endsRow = i + 1 == strips.Length || strips[i + 1].Row != strip.Row;
            if (endsRow)
            {
                visit(strip.Row, _row);
                Array.Clear(_row);
            }
        }
    }
}
