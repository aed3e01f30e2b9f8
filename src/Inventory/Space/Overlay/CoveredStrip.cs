namespace Inventory.Space.Overlay;

/// <summary>Neighbouring cells of a row that a shape covers to the same fraction of their area.</summary>
internal readonly record struct CoveredStrip(int Row, int Column, int Length, double Fraction);
