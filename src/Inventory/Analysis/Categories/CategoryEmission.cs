using Inventory.Quantities;

namespace Inventory.Analysis.Categories;

/// <summary>One pollutant of a category, in the inventory year and, if there is one, the base year.</summary>
/// <param name="Category">What it is of.</param>
/// <param name="Kg">In the inventory year.</param>
/// <param name="BaseKg">In the base year.</param>
/// <param name="HasSameGaps">Whether both years leave out the same parts, or none.</param>
internal sealed record CategoryEmission(Category Category, Figure Kg, Figure? BaseKg, bool HasSameGaps)
{
    public bool IsComparable => IsKnown(Kg) && IsKnown(BaseKg) && HasSameGaps;

    /// <summary>Whether the trend leaves it out though it is known, at least in part, in one year.</summary>
    public bool IsLeftOut => !IsComparable && (IsKnown(Kg) || IsKnown(BaseKg));

    /// <summary>Not estimated and confidential are unknown amounts. The other keys are zeros.</summary>
    private static bool IsKnown(Figure? kg) => kg is { Notation: not (Notation.NE or Notation.C) };
}
