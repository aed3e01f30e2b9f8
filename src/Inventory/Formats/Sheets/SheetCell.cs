namespace Inventory.Formats.Sheets;

/// <summary>What a table holds in one row and column, as text.</summary>
internal readonly record struct SheetCell(string Text, CellKind Kind = CellKind.Text)
{
    public static SheetCell Blank { get; } = new("");

    public bool IsBlank => Text.Length == 0;
}
