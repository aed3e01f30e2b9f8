namespace Inventory.Fuels;

/// <summary>A property in a conversion, which multiplies by its ratio (power 1) or divides by it (power -1).</summary>
internal sealed record ConversionLink(FuelProperty Property, double Ratio, int Power)
{
    public double ApplyTo(double amount) => Power > 0 ? amount * Ratio : amount / Ratio;
}
