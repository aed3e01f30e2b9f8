using Inventory.Quantities;

namespace Inventory.Analysis.Categories;

/// <summary>Approach 1 of the IPCC 2006 Guidelines, volume 1, chapter 4, for one pollutant. No emission is negative, so its absolute values fall away.</summary>
internal static class KeyCategories
{
    /// <summary>A trend below this is rounding: without the cut, even growth would still make some category key.</summary>
    private const double Rounding = 1e-12;

    /// <summary>The largest first. A category that a year lacks is NO in it.</summary>
    /// <param name="pollutant">Its name.</param>
    /// <param name="categories">With their kilograms in the inventory year and, if there is one, the base year.</param>
    /// <param name="threshold">In percent.</param>
    public static IEnumerable<CategoryTotal> Of(
        string pollutant,
        IReadOnlyList<(string Code, string Fuel, Figure Kg, Figure? BaseKg)> categories,
        double threshold
    )
    {
        var levels = Rank([.. categories.Select(c => c.Kg.Number)], threshold);
        var trends = Rank(Trends([.. categories.Select(c => (c.Kg, c.BaseKg))]), threshold);
        return categories
            .Select(
                (c, i) =>
                    new CategoryTotal(pollutant, c.Code, c.Fuel, c.Kg.Number, c.Kg.KeyText, levels[i])
                    {
                        BaseKg = c.BaseKg?.Number,
                        BaseNotation = c.BaseKg?.KeyText ?? "",
                        Trend = trends[i],
                    }
            )
            .OrderByDescending(c => c.EmissionKg ?? -1);
    }

    /// <summary>Not estimated and confidential are unknown amounts. The other keys are zeros.</summary>
    public static bool IsKnown(Figure? kg) => kg is { Notation: not (Notation.NE or Notation.C) };

    /// <summary>
    /// Equation 4.2: E₀ / ΣE₀ × |(Eₜ − E₀) / E₀ − (ΣEₜ − ΣE₀) / ΣE₀|, which is |Eₜ − E₀ × ΣEₜ / ΣE₀| / ΣE₀.
    /// In that form it holds for E₀ = 0 too, where it is equation 4.3: Eₜ / ΣE₀. A category that is unknown in either year takes no part.
    /// </summary>
    private static double?[] Trends((Figure Now, Figure? Then)[] categories)
    {
        var known = Array.FindAll(categories, c => IsKnown(c.Now) && IsKnown(c.Then));
        double now = known.Sum(c => c.Now.Value),
            then = known.Sum(c => c.Then!.Value.Value);
        return Array.ConvertAll(categories, double? (c) => then == 0 || !IsKnown(c.Now) || !IsKnown(c.Then) ? null
            : Math.Abs(c.Now.Value - (c.Then!.Value.Value * now / then)) is var kg
            && kg > Rounding * Math.Max(now, then)
                ? kg / then
            : 0);
    }

    /// <summary>Going down from the largest, a category is key while those before it fall short of the threshold, so the one that crosses it counts.</summary>
    private static Assessment?[] Rank(double?[] values, double threshold)
    {
        var ranks = new Assessment?[values.Length];
        double total = values.Sum() ?? 0,
            passed = 0;
        foreach (
            var (i, value) in values
                .Index()
                .Where(v => v.Item is not null)
                .Select(v => (v.Index, v.Item!.Value))
                .OrderByDescending(v => v.Value)
        )
        {
            bool key = value > 0 && 100 * passed / total < threshold * (1 - Rounding);
            passed += value;
            ranks[i] =
                total > 0
                    ? new Assessment(value, 100 * value / total, Math.Min(100, 100 * passed / total), key)
                    : new Assessment(0, 0, 0, false);
        }
        return ranks;
    }
}
