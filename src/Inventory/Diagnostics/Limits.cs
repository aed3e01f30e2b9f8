namespace Inventory.Diagnostics;

/// <summary>
/// Sizes beyond which an input is refused before memory is taken. docs/tables.md lists them for users.
/// </summary>
internal static class Limits
{
    public const int ProblemsListed = 5_000;
    public const int Nesting = 32;
    public const int RecipeBytes = 4 << 20;
    public const long FileBytes = 1L << 30;
    public const int TableRows = 5_000_000;
    public const int TableColumns = 2_000;
    public const long SheetCells = 100_000_000;
    public const int Sources = 10_000_000;
    public const int Vertices = 20_000_000;
    public const int CellsPerAxis = 500_000;
    public const long Cells = 4_000_000_000;
    public const long ExportCells = 50_000_000;
    public const long GeoJsonCells = 5_000_000;
}
