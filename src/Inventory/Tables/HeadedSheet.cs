using Inventory.Formats.Sheets;

namespace Inventory.Tables;

/// <summary>A sheet, and the line of it that is its header.</summary>
internal sealed record HeadedSheet(Sheet Sheet, Header Header);
