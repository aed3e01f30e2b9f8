using Inventory.Accounting;

namespace Inventory.Fuels;

/// <summary>A chain of properties from one measure to another.</summary>
internal sealed class Conversion
{
    private Conversion(IReadOnlyList<ConversionLink> links, int assumptions)
    {
        Links = links;
        Assumptions = assumptions;
        foreach (var link in links)
            Multiplier = link.ApplyTo(Multiplier);
    }

    public static Conversion Identity { get; } = new([], assumptions: 0);

    public IReadOnlyList<ConversionLink> Links { get; }

    /// <summary>How many of moisture and ash it takes to be zero, for want of a figure.</summary>
    public int Assumptions { get; }

    public bool IsAssumed => Assumptions > 0;

    public double Multiplier { get; } = 1;

    /// <summary>
    /// The property, if any, that links product and fuel for one technology, and so holds its saving of fuel.
    /// </summary>
    public FuelProperty? OwnFuelNeed =>
        Links
            .Select(link => link.Property)
            .FirstOrDefault(property => property.LinksProductToFuel && !property.Pattern.Technology.IsNone);

    public IEnumerable<RowId> Rows => Links.SelectMany(link => link.Property.Rows);

    public Conversion Then(ConversionLink link) => new([.. Links, link], Assumptions);

    public Conversion Assumed() => new(Links, Assumptions + 1);

    public void Claim(RowUse use)
    {
        foreach (var row in Rows)
            row.Claim(use);
    }

    public override string ToString() => string.Join(", ", Links.Select(link => link.Property));
}
