namespace Inventory.Fuels;

/// <summary>A chain of properties from one measure to another: each multiplies (power 1) or divides (power -1).</summary>
internal sealed class Conversion((FuelProperty Property, int Power)[] links)
{
    public static Conversion Identity { get; } = new([]);

    public IReadOnlyList<(FuelProperty Property, int Power)> Links => links;

    public double Multiplier { get; } =
        links.Aggregate(1.0, (m, l) =>
            l.Power > 0 ? m * l.Property.Link!.Value.Ratio : m / l.Property.Link!.Value.Ratio
        );

    public override string ToString() => string.Join(", ", links.Select(l => l.Property));
}
