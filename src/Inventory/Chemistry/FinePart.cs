using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>A part of a source's fine particles.</summary>
/// <param name="From">The inventory's pollutant that it came from.</param>
/// <param name="What">The part that it is.</param>
/// <param name="Grams">Its mass.</param>
internal sealed record FinePart(Pollutant From, Pollutant What, double Grams)
{
    public FinePart Times(double factor) => this with { Grams = Grams * factor };
}
