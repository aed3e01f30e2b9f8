namespace Inventory.Accounting;

/// <summary>A column of a table that nothing reads.</summary>
/// <param name="Place">From 0.</param>
/// <param name="Heading">Or its position, if it has none.</param>
/// <param name="IsOnPurpose">Whether the recipe lists it in `ignore`.</param>
internal sealed record IgnoredColumn(int Place, string Heading, bool IsOnPurpose)
{
    /// <summary>It has neither a heading nor any text, and so is no column at all.</summary>
    public bool IsEmpty { get; set; }

    public bool HasNumbers { get; set; }
}
