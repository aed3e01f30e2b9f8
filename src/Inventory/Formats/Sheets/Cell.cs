namespace Inventory.Formats.Sheets;

internal readonly record struct Cell(string Text, CellKind Kind = CellKind.Text)
{
    public static Cell Blank { get; } = new("");

    public bool IsBlank => Text.Length == 0;
}
