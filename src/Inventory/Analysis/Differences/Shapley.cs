namespace Inventory.Analysis.Differences;

/// <summary>Divides the change of a product of three terms among them, as the mean over the six orders in which they could have changed.</summary>
internal static class Shapley
{
    /// <summary>The three parts add up to the change, and a term that did not change gets exactly 0.</summary>
    public static (double Activity, double Steps, double Factor) Of(CauseTerms p) =>
        (
            Part(p.Activity1 - p.Activity0, p.Steps0, p.Steps1, p.Factor0, p.Factor1),
            Part(p.Steps1 - p.Steps0, p.Activity0, p.Activity1, p.Factor0, p.Factor1),
            Part(p.Factor1 - p.Factor0, p.Activity0, p.Activity1, p.Steps0, p.Steps1)
        );

    /// <summary>Δx · [(y₀z₀ + y₁z₁) / 3 + (y₀z₁ + y₁z₀) / 6].</summary>
    private static double Part(double change, double y0, double y1, double z0, double z1) =>
        change * (((2 * ((y0 * z0) + (y1 * z1))) + (y0 * z1) + (y1 * z0)) / 6);
}
