using Inventory.Quantities;

namespace Inventory.Recipes;

/// <summary>What holds for every table of a recipe.</summary>
/// <param name="TonKg">What a bare "ton" weighs, if the recipe says.</param>
/// <param name="Dialect">For tables that do not state their own.</param>
internal sealed record TableSettings(double? TonKg, Dialect Dialect)
{
    public static TableSettings Read(Section section)
    {
        double? tonKg = section.Choice("ton", "metric", "short") switch
        {
            "metric" => 1000,
            "short" => UnitWords.ShortTonKg,
            _ => null,
        };
        return new TableSettings(tonKg, Dialect.Read(section));
    }
}
