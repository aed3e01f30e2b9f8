namespace Inventory.Formats.Sheets;

/// <summary>What a table holds in one row and column, as text.</summary>
internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    public static Cell Blank { get; } = new("");

    public bool IsBlank => Text.Length == 0;
}
