namespace Inventory.Space;

/// <summary>
/// Neighbouring cells of one row of a <see cref="Footprint"/>. Their shares are its weights from
/// <paramref name="Offset"/> on or, if <paramref name="IsConstant"/>, the one weight at that offset for each of them.
/// </summary>
/// <remarks>
/// Any cells side by side in a row are a strip. On the way from a shape to the output, each stage has its own kind:
/// <list type="number">
/// <item>A <c>CoveredStrip</c> holds the fraction of each cell that a shape covers.</item>
/// <item>An <c>AreaStrip</c> holds that as m².</item>
/// <item>A <c>Strip</c> points to the shares of one footprint.</item>
/// <item>A <c>TileStrip</c> points to a tile's kilograms, which are summed over all footprints.</item>
/// </list>
/// A <c>Stroke</c> is the work that leads from the third to the fourth. It is no strip, since it may span rows.
/// </remarks>
internal readonly record struct Strip(int Row, int Column, int Length, int Offset, bool IsConstant)
{
    /// <summary>The first column beyond the strip.</summary>
    public int EndColumn => Column + Length;

    /// <summary>Where the weight of a cell is, counting cells from the strip's first.</summary>
    public int OffsetOf(int cell) => IsConstant ? Offset : Offset + cell;
}
