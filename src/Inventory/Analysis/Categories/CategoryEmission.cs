using Inventory.Quantities;

namespace Inventory.Analysis.Categories;

/// <summary>One pollutant of a category, in the inventory year and, if there is one, the base year.</summary>
internal sealed record CategoryEmission(Category Category, Figure Kg, Figure? BaseKg)
{
    public bool IsKnownInBothYears => IsKnown(Kg) && IsKnown(BaseKg);

    public bool IsKnownInOneYear => IsKnown(Kg) != IsKnown(BaseKg);

    /// <summary>Not estimated and confidential are unknown amounts. The other keys are zeros.</summary>
    private static bool IsKnown(Figure? kg) => kg is { Notation: not (Notation.NE or Notation.C) };
}
