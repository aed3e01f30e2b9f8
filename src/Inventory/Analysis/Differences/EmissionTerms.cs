namespace Inventory.Analysis.Differences;

/// <summary>An emission in one run, as the product of its three causes.</summary>
internal readonly record struct EmissionTerms(double Activity, double Steps, double Factor)
{
    public double Kg => Activity * Steps * Factor;

    /// <summary>What is left when a fraction of the sources is taken away.</summary>
    public EmissionTerms Without(double fraction) => this with { Steps = Steps * (1 - fraction) };
}
