namespace Inventory.Quantities;

/// <summary>
/// What an amount measures: a dimension, and what it is of. A kilogram of brick, of dry fuel and of OC
/// are three measures. Base units are kg, MJ, m³, m², km and 1.
/// </summary>
internal readonly record struct Measure(Dimension Dimension, string Of = "")
{
    public static Measure None { get; } = new(Dimension.None);

    /// <summary>Fuel as received.</summary>
    public static Measure Mass { get; } = new(Dimension.Mass);

    public static Measure Dry { get; } = new(Dimension.Mass, "dry");

    public static Measure DryAshFree { get; } = new(Dimension.Mass, "daf");

    public static Measure Energy { get; } = new(Dimension.Energy);

    public bool IsFuelMass => this == Mass || this == Dry || this == DryAshFree;

    /// <summary>An amount of the fuel itself, rather than of a product or of people.</summary>
    public bool IsFuel => IsFuelMass || Dimension is Dimension.Energy or Dimension.Volume;

    /// <summary>Bricks, kilns, clay, charcoal and the like: what a fuel is burned to make.</summary>
    public bool IsProduct => Dimension == Dimension.Mass ? !IsFuelMass : Of is "brick" or "kiln";

    /// <summary>Charcoal is the product of a kiln, and the fuel of a stove.</summary>
    public bool IsProductFrom(Name fuel) => IsProduct && !fuel.Id.Contains(Of, StringComparison.Ordinal);

    /// <summary>The base unit, in a form that the unit parser reads back.</summary>
    public override string ToString()
    {
        string symbol = Dimension switch
        {
            Dimension.Mass => "kg",
            Dimension.Energy => "MJ",
            Dimension.Volume => "m3",
            Dimension.Area => "m2",
            Dimension.Length => "km",
            _ => "",
        };
        return $"{symbol} {Of}".Trim();
    }
}
