namespace Inventory.Fuels;

/// <summary>A chain of properties from one measure to another.</summary>
internal sealed class Conversion
{
    public Conversion(IReadOnlyList<ConversionLink> links)
    {
        Links = links;
        foreach (var link in links)
            Multiplier = link.ApplyTo(Multiplier);
    }

    public static Conversion Identity { get; } = new([]);

    public IReadOnlyList<ConversionLink> Links { get; }

    public double Multiplier { get; } = 1;

    public Conversion Then(ConversionLink link) => new([.. Links, link]);

    public override string ToString() => string.Join(", ", Links.Select(link => link.Property));
}
