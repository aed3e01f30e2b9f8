namespace Inventory.Analysis.Differences;

/// <summary>
/// Divides the change of a product of three terms among them, as the mean over the six orders in which they could
/// have changed. The three parts add up to the change, and a term that did not change gets exactly 0.
/// </summary>
internal readonly record struct Shapley(EmissionTerms Before, EmissionTerms After)
{
    public double ActivityKg =>
        PartOf(After.Activity - Before.Activity, Before.Steps, After.Steps, Before.Factor, After.Factor);

    public double StepsKg =>
        PartOf(After.Steps - Before.Steps, Before.Activity, After.Activity, Before.Factor, After.Factor);

    public double FactorKg =>
        PartOf(After.Factor - Before.Factor, Before.Activity, After.Activity, Before.Steps, After.Steps);

    /// <summary>Δx · [(y₀z₀ + y₁z₁) / 3 + (y₀z₁ + y₁z₀) / 6].</summary>
    private static double PartOf(double change, double y0, double y1, double z0, double z1) =>
        change * (((2 * ((y0 * z0) + (y1 * z1))) + (y0 * z1) + (y1 * z0)) / 6);
}
