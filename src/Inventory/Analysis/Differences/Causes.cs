namespace Inventory.Analysis.Differences;

/// <summary>The parts of a change, in kg.</summary>
internal readonly record struct Causes(double ActivityKg, double StepsKg, double FactorKg, double CompletenessKg)
{
    public static Causes Of(Shapley parts) => new(parts.ActivityKg, parts.StepsKg, parts.FactorKg, 0);

    /// <param name="kg">Above zero for what was not estimated before, and below for what is not now.</param>
    public static Causes OfCompleteness(double kg) => new(0, 0, 0, kg);

    public static Causes operator +(Causes a, Causes b) =>
        new(
            a.ActivityKg + b.ActivityKg,
            a.StepsKg + b.StepsKg,
            a.FactorKg + b.FactorKg,
            a.CompletenessKg + b.CompletenessKg
        );
}
