using Inventory.Formats.Text;
using Inventory.Space.Grids;

namespace Inventory.Outputs.Grids;

/// <summary>The pieces of GeoJSON that the cells of a row share. On a projection, only the number is of use.</summary>
internal sealed class RowText(Grid grid, int row)
{
    public int Row => row;

    /// <summary>From the row's number up to the longitude.</summary>
    public byte[] Number { get; } = Utf8Builder.Piece($"{row},\"lon\":");

    public byte[] LatAndArea { get; } =
        Utf8Builder.Piece($",\"lat\":{grid.Y.Centre(row)},\"area_m2\":{grid.Area(0, row)}");

    /// <summary>The second half of a position, and the comma after it.</summary>
    public byte[] South { get; } = Utf8Builder.Piece($"{grid.Y.Edges[row]}],");

    /// <inheritdoc cref="South"/>
    public byte[] North { get; } = Utf8Builder.Piece($"{grid.Y.Edges[row + 1]}],");
}
