using Inventory.Diagnostics;

namespace Inventory.Analysis.Categories;

/// <summary>
/// Approach 1 of the IPCC 2006 Guidelines, volume 1, chapter 4.
/// No emission is negative, so its absolute values fall away.
/// </summary>
internal sealed class KeyCategories
{
    private const double IpccThreshold = 95;
    private const double AirConventionThreshold = 80;
    private const int EarliestBaseYear = 1000;

    /// <summary>A trend below this is rounding: without the cut, even growth would make some category key.</summary>
    private const double Rounding = 1e-12;

    /// <exception cref="InputException">The threshold or the base year cannot be.</exception>
    public KeyCategories(CategoryOptions options, int inventoryYear)
    {
        bool isAirConvention = options.By is CategoryScheme.Nfr or CategoryScheme.Gnfr;
        Threshold = options.Threshold ?? (isAirConvention ? AirConventionThreshold : IpccThreshold);
        if (Threshold is not (> 1 and <= 100))
        {
            throw new InputException(
                new Origin(OptionNames.Threshold),
                "The threshold is in percent, above 1 and at most 100, as in 95."
            );
        }
        if (options.BaseYear < EarliestBaseYear || options.BaseYear >= inventoryYear)
        {
            throw new InputException(
                new Origin(OptionNames.BaseYear),
                $"The base year must have four digits and lie before the inventory year, {inventoryYear}."
            );
        }
    }

    /// <summary>The percentage that key categories add up to.</summary>
    public double Threshold { get; }

    /// <summary>For each pollutant of the inventory year, the largest first.</summary>
    public List<CategoryTotal> Assess(CategorySums inventoryYear, CategorySums? baseYear, ProblemList problems)
    {
        var ofEitherYear = inventoryYear.Categories.Union(baseYear?.Categories ?? []);
        var categories = ofEitherYear.OrderBy(category => category.Code).ThenBy(category => category.Fuel).ToList();

        var totals = new List<CategoryTotal>();
        foreach (string pollutant in inventoryYear.Pollutants)
        {
            bool HasSameGaps(Category category) =>
                baseYear?.Gaps(category, pollutant).SetEquals(inventoryYear.Gaps(category, pollutant)) ?? true;

            CategoryEmission EmissionOf(Category category) =>
                new(
                    category,
                    inventoryYear.Kg(category, pollutant),
                    baseYear?.Kg(category, pollutant),
                    HasSameGaps(category)
                );

            var emissions = categories.ConvertAll(EmissionOf);
            if (baseYear is not null)
                WarnOfLeftOut(pollutant, emissions, problems);
            totals.AddRange(TotalsOf(pollutant, emissions).OrderByDescending(total => total.EmissionKg ?? -1));
        }
        return totals;
    }

    private static void WarnOfLeftOut(string pollutant, List<CategoryEmission> emissions, ProblemList problems)
    {
        var leftOut = emissions.FindAll(emission => emission.IsLeftOut);
        if (leftOut.Count == 0)
            return;

        problems.Warn(
            WarningCode.PartialTrend,
            default,
            $"The trend of {pollutant} leaves out what is NE or C in one of the two years: "
                + $"{Wording.List(leftOut.Select(emission => emission.Category))}. "
                + "That may be only a part of a category. Estimate it in both, or fill the gap."
        );
    }

    private IEnumerable<CategoryTotal> TotalsOf(string pollutant, List<CategoryEmission> emissions)
    {
        var levels = Rank(emissions.ConvertAll(emission => emission.Kg.Number));
        var trends = Rank(Trends(emissions));
        for (int i = 0; i < emissions.Count; i++)
        {
            var ((code, fuel), kg, baseKg, _) = emissions[i];
            yield return new CategoryTotal(pollutant, code.Text, fuel.Text, kg.Number, kg.KeyText, levels[i])
            {
                BaseKg = baseKg?.Number,
                BaseNotation = baseKg?.KeyText ?? "",
                Trend = trends[i],
                IsPartial = kg.IsPartial,
                BaseIsPartial = baseKg is { IsPartial: true },
            };
        }
    }

    /// <summary>
    /// Equation 4.2: E₀ / ΣE₀ × |(Eₜ − E₀) / E₀ − (ΣEₜ − ΣE₀) / ΣE₀|, which is |Eₜ − E₀ × ΣEₜ / ΣE₀| / ΣE₀.
    /// In that form it holds for E₀ = 0 too, where it is equation 4.3: Eₜ / ΣE₀.
    /// A category that is unknown in either year, or whose gaps differ between them, takes no part.
    /// </summary>
    private static List<double?> Trends(List<CategoryEmission> emissions)
    {
        var known = emissions.FindAll(emission => emission.IsComparable);
        double total = known.Sum(emission => emission.Kg.Value);
        double baseTotal = known.Sum(emission => emission.BaseKg?.Value ?? 0);
        return emissions.ConvertAll(TrendOf);

        double? TrendOf(CategoryEmission emission)
        {
            if (baseTotal == 0 || !emission.IsComparable || emission.BaseKg is not { } baseKg)
                return null;

            double departureKg = Math.Abs(emission.Kg.Value - (baseKg.Value * total / baseTotal));
            return departureKg > Rounding * Math.Max(total, baseTotal) ? departureKg / baseTotal : 0;
        }
    }

    /// <summary>
    /// Going down from the largest, a category is key while those before it fall short of the threshold,
    /// so the one that crosses it counts.
    /// </summary>
    private Assessment?[] Rank(List<double?> values)
    {
        var ranks = new Assessment?[values.Count];
        double total = values.Sum() ?? 0;
        double passed = 0;
        foreach (int i in Enumerable.Range(0, values.Count).OrderByDescending(i => values[i]))
        {
            if (values[i] is not { } value)
                continue;

            bool isKey = value > 0 && 100 * passed / total < Threshold * (1 - Rounding);
            passed += value;
            ranks[i] =
                total > 0
                    ? new Assessment(value, 100 * value / total, Math.Min(100, 100 * passed / total), isKey)
                    : new Assessment(0, 0, 0, IsKey: false);
        }
        return ranks;
    }
}
