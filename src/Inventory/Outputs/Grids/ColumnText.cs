using Inventory.Formats.Text;
using Inventory.Space.Grids;

namespace Inventory.Outputs.Grids;

/// <summary>The pieces of GeoJSON that the cells of a column share. On a projection, that is the opening.</summary>
internal sealed class ColumnText
{
    public ColumnText(Grid grid, int column)
    {
        Opening = Utf8Builder.Piece($$"""{"type":"Feature","properties":{"col":{{column}},"row":""");
        if (grid.Projection is not null)
            return;

        var sides = ColumnSides.Of(grid.X, column);
        IsOneBox = sides.IsOneBox;
        Lon = Utf8Builder.Piece($"{grid.X.Centre(column)}");
        West = Utf8Builder.Piece($"[{sides.West},");
        East = Utf8Builder.Piece($"[{sides.East},");
    }

    /// <summary>A feature up to the number of its row.</summary>
    public byte[] Opening { get; }

    /// <summary>Whether the sides of the column and of a row are all that a cell's outline needs.</summary>
    public bool IsOneBox { get; }

    public byte[] Lon { get; } = [];

    /// <summary>The first half of a position, which a side of a <see cref="RowText"/> completes.</summary>
    public byte[] West { get; } = [];

    /// <inheritdoc cref="West"/>
    public byte[] East { get; } = [];
}
