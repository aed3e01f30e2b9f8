namespace Inventory.Space.Overlay;

/// <summary>
/// Neighbouring cells of a row, or pieces of a raster, that a shape covers to the same fraction of their area.
/// <see cref="Strip"/> compares the kinds of strip.
/// </summary>
internal readonly record struct CoveredStrip(int Row, int Column, int Length, double Fraction)
{
    /// <summary>The first column beyond the strip.</summary>
    public int EndColumn => Column + Length;
}
