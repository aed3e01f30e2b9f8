using Inventory.Quantities;

namespace Inventory.Recipes;

/// <summary>What holds for every table of a recipe.</summary>
internal sealed record TableSettings(double? TonKg, Dialect Dialect)
{
    public static TableSettings Read(Section s) =>
        new(
            s.Choice("ton", "metric", "short") switch
            {
                "metric" => 1000,
                "short" => UnitWords.ShortTonKg,
                _ => null,
            },
            Dialect.Read(s)
        );
}
