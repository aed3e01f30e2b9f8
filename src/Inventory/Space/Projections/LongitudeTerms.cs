namespace Inventory.Space.Projections;

/// <summary>The factors of x and y on a <see cref="GridProjection"/> that depend on longitude alone.</summary>
internal readonly record struct LongitudeTerms(double OfX, double OfY);
