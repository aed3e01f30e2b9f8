namespace Inventory.Space.Projections;

/// <summary>The factors of x and y on a <see cref="GridProjection"/> that depend on latitude alone.</summary>
internal readonly record struct LatitudeTerms(double OfX, double OfY);
