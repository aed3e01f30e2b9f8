using Inventory.Accounting;

namespace Inventory.Fuels;

/// <summary>A chain of properties from one measure to another.</summary>
internal sealed class Conversion
{
    private Conversion(IReadOnlyList<ConversionLink> links, bool isAssumed)
    {
        Links = links;
        IsAssumed = isAssumed;
        foreach (var link in links)
            Multiplier = link.ApplyTo(Multiplier);
    }

    public static Conversion Identity { get; } = new([], isAssumed: false);

    public IReadOnlyList<ConversionLink> Links { get; }

    /// <summary>Whether it takes a moisture or an ash that is not known to be zero.</summary>
    public bool IsAssumed { get; }

    public double Multiplier { get; } = 1;

    /// <summary>
    /// For choosing among conversions: the fewer links the better, and of two as short, one that assumes nothing.
    /// </summary>
    public double Cost => Links.Count + (IsAssumed ? 0.5 : 0);

    public IEnumerable<RowId> Rows => Links.SelectMany(link => link.Property.Rows);

    public Conversion Then(ConversionLink link) => new([.. Links, link], IsAssumed);

    public Conversion Assumed() => new(Links, isAssumed: true);

    public void Claim(RowUse use)
    {
        foreach (var row in Rows)
            row.Claim(use);
    }

    public override string ToString() => string.Join(", ", Links.Select(link => link.Property));
}
