namespace Inventory.Keys;

/// <summary>What a table says of a year that it has no row for, where it has rows for others.</summary>
internal enum YearRule
{
    /// <summary>Nothing. The row lapses, with a warning.</summary>
    Exact,

    /// <summary>The straight line between the years before and after. Outside them the nearest holds.</summary>
    Interpolate,

    /// <summary>The nearest earlier year holds or, before the first, that one.</summary>
    Carry,
}
