using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Analysis.Baselines;

/// <summary>A total in the baseline and now. A side that lacks it has null.</summary>
internal sealed record TotalComparison(TotalKey Key, Figure? Before, Figure? After)
{
    private double BeforeKg => Before?.Value ?? 0;

    private double ChangeKg => (After?.Value ?? 0) - BeforeKg;

    public bool IsWithin(CheckSettings tolerances) =>
        Before?.Notation == After?.Notation
        && Before?.IsPartial == After?.IsPartial
        && Math.Abs(ChangeKg) <= Math.Max(tolerances.AbsoluteKg, tolerances.Relative * BeforeKg);

    /// <summary>For a baseline that does not say which of its totals are partial.</summary>
    public TotalComparison IgnoringPartial() =>
        After is { } after ? this with { After = after with { IsPartial = false } } : this;

    /// <summary>
    /// Kilograms of CO2 and of a metal do not compare, so a change is ranked by its share of its pollutant's whole.
    /// </summary>
    public Drift ToDrift(double wholeKg)
    {
        double size = ChangeKg == 0 ? 0 : Math.Abs(ChangeKg) / wholeKg;
        var (region, sector, pollutant) = Key;
        return new Drift(
            DriftKind.Total,
            region,
            sector,
            pollutant,
            Shown(Before),
            Shown(After),
            ChangeInWords(),
            size
        );
    }

    private string ChangeInWords()
    {
        if (Before is not { } before)
            return "appeared";
        if (After is not { } after)
            return "vanished";
        if (before.Notation != after.Notation)
            return "notation changed";
        if (before.IsPartial != after.IsPartial)
            return after.IsPartial ? "became partial" : "became whole";
        if (before.Value == 0)
            return "up from zero";

        string sign = ChangeKg > 0 ? "+" : "";
        return sign + DriftText.Percent(ChangeKg / before.Value);
    }

    private static string Shown(Figure? kg)
    {
        if (kg is not { } figure)
            return "absent";

        string text = Wording.Figure(figure.Number, "kg", figure.KeyText, BaselineMaker.TotalDigits);
        return figure.IsPartial ? $"{text} (partial)" : text;
    }
}
