namespace Inventory.Formats.Sheets;

/// <summary>
/// One way of seeing a file as a rectangle of cells: a sheet of a workbook, or a text split at one separator.
/// </summary>
/// <param name="Name">Of the workbook's sheet; null for other files.</param>
/// <param name="Lines">Can be read more than once.</param>
/// <param name="Separator">Of a text file.</param>
internal sealed record Sheet(string? Name, IEnumerable<SheetLine> Lines, char? Separator = null);
