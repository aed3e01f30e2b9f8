using Inventory.Space.Grids;

namespace Inventory;

/// <summary>The size and extent of an inventory's grid. Column 0 is the west, and row 0 the south.</summary>
/// <param name="Columns">Cells from west to east.</param>
/// <param name="Rows">Cells from south to north.</param>
/// <param name="West">Of the first column's edge: in degrees, or on a projection in metres.</param>
/// <param name="South">Of the first row's edge, likewise.</param>
/// <param name="CellWidth">Likewise.</param>
/// <param name="CellHeight">Likewise.</param>
/// <param name="IsProjected">False for longitude and latitude.</param>
public sealed record GridExtent(
    int Columns,
    int Rows,
    double West,
    double South,
    double CellWidth,
    double CellHeight,
    bool IsProjected
)
{
    internal static GridExtent Of(Grid grid) =>
        new(grid.Columns, grid.Rows, grid.X.Min, grid.Y.Min, grid.X.Step, grid.Y.Step, grid.Projection is not null);
}
