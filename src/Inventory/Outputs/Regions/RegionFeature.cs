using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Space.Regions;
using Inventory.Space.Shapes;

namespace Inventory.Outputs.Regions;

/// <summary>A region as the map files give it.</summary>
/// <param name="Texts">Its id, then its aliases.</param>
/// <param name="Numbers">Its area, then each pollutant's kg and kg/km².</param>
/// <param name="Polygons">Each is its rings as x, y pairs, with longitudes within ±180°.</param>
internal sealed record RegionFeature(List<TextProperty> Texts, List<NumberProperty> Numbers, double[][][] Polygons)
{
    public const string PartialName = "partial_pollutants";

    private const string IdName = "region";

    /// <summary>The pollutants whose number leaves out sources that are NE or C, with commas between them.</summary>
    public required string Partial { get; init; }

    public static IEnumerable<RegionFeature> All(RegionMap map, EmissionLedger ledger)
    {
        var totals = ledger.SumBy(source => source.Key.Region);
        foreach (var region in map.All)
        {
            var kg = totals.GetValueOrDefault(region.Id);
            var numbers = NumbersOf(region, ledger.Pollutants, kg);
            var partial = ledger.Pollutants.Where((_, p) => kg is not null && kg[p].IsPartial);
            double[][][] polygons = [.. Outline.Polygons(region.Geometry).Select(Outline.RingsOf)];
            yield return new RegionFeature(TextsOf(region, numbers), numbers, polygons)
            {
                Partial = string.Join(", ", partial),
            };
        }
    }

    /// <summary>Null if the region has no such alias.</summary>
    public string? TextOf(string name) => Texts.Find(text => text.Name == name)?.Value;

    private static List<NumberProperty> NumbersOf(Region region, IReadOnlyList<Pollutant> pollutants, Figure[]? totals)
    {
        double area = region.SquareKilometres;
        List<NumberProperty> numbers = [new("area_km2", Finite(area))];
        for (int p = 0; p < pollutants.Count; p++)
        {
            double? kg = totals?[p].Number;
            numbers.Add(new NumberProperty(pollutants[p].Name, Finite(kg)));
            numbers.Add(new NumberProperty(pollutants[p].Name + "_kg_km2", Finite(kg / area)));
        }
        return numbers;
    }

    /// <summary>An alias is left out if another property has its name.</summary>
    private static List<TextProperty> TextsOf(Region region, List<NumberProperty> numbers)
    {
        List<TextProperty> texts = [new(IdName, region.Id.Text)];
        foreach (var alias in region.Aliases)
        {
            string name = alias.Property;
            bool isTaken = texts.Exists(text => text.Name == name) || numbers.Exists(number => number.Name == name);
            if (!isTaken && name != PartialName)
                texts.Add(new TextProperty(name, alias.Value));
        }
        return texts;
    }

    private static double? Finite(double? number) => number is { } value && double.IsFinite(value) ? value : null;
}
