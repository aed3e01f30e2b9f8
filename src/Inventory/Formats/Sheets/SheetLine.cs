namespace Inventory.Formats.Sheets;

/// <summary>A row of cells, and its line in the file or its row in the sheet.</summary>
internal readonly record struct SheetLine(int Number, SheetCell[] Cells)
{
    /// <summary>Set for a line whose quotation marks do not pair up, so that its cells cannot be trusted.</summary>
    public bool HasStrayQuote { get; init; }

    /// <summary>What is written in the line, with a merged cell counted once.</summary>
    public IEnumerable<string> Texts => Cells.Where(c => !c.IsBlank && c.Kind != CellKind.Merged).Select(c => c.Text);

    /// <summary>Blank beyond either end of the line.</summary>
    public SheetCell this[int column] => (uint)column < (uint)Cells.Length ? Cells[column] : SheetCell.Blank;
}
