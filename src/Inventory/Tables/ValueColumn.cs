namespace Inventory.Tables;

/// <summary>One column of values: the only one of a long table, or one of many in a wide table.</summary>
/// <param name="Index">Its place in a line; -1 if the table has no such column.</param>
/// <param name="Category">The year, fuel or other key that it stands for in a wide table.</param>
/// <param name="Unit">From its heading or the line beneath; empty if neither gives one.</param>
internal sealed record ValueColumn(int Index, string Category, string Unit);
