namespace Inventory.Formats.Sheets;

internal enum CellKind : byte
{
    /// <summary>As typed: a number in it follows the file's own conventions.</summary>
    Text,

    /// <summary>A number that the file stores as one, written here with a decimal point.</summary>
    Number,

    /// <summary>Covered by a merged cell above or to the left: it repeats a name, but never an amount.</summary>
    Merged,
}
