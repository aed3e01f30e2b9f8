namespace Inventory.Space.Overlay;

/// <summary>
/// Neighbouring cells of a row that each hold the same area of a shape, in m².
/// <see cref="Strip"/> compares the kinds of strip.
/// </summary>
internal readonly record struct AreaStrip(int Row, int Column, int Length, double Area);
