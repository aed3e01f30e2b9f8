using Inventory.Ledger;
using Inventory.Space.Regions;
using Inventory.Space.Shapes;

namespace Inventory.Outputs;

/// <summary>A region as the map files give it.</summary>
/// <param name="Texts">Its id, then its aliases.</param>
/// <param name="Numbers">Its area, then each pollutant's kg and kg/km²; null where that is not estimated.</param>
/// <param name="Polygons">Each is its rings as x, y pairs, with longitudes within ±180°.</param>
internal sealed record RegionFeature(
    List<(string Name, string Value)> Texts,
    List<(string Name, double? Value)> Numbers,
    double[][][] Polygons
)
{
    public static IEnumerable<RegionFeature> All(RegionMap map, EmissionLedger ledger)
    {
        var totals = ledger.SumBy(s => s.Key.Region);
        foreach (var region in map.All)
        {
            double area = region.SquareKilometres;
            var numbers = ledger
                .Pollutants.Select(
                    (pollutant, p) => (pollutant.Name, Value: totals.GetValueOrDefault(region.Id)?[p].Number)
                )
                .SelectMany(t => new[] { t, (Name: t.Name + "_kg_km2", Value: t.Value / area) })
                .Prepend((Name: "area_km2", Value: area))
                .Select(t => (t.Name, Value: t.Value is { } value && double.IsFinite(value) ? t.Value : null))
                .ToList();
            var aliases = region
                .Aliases.DistinctBy(a => a.Property)
                .Where(a => a.Property != "region" && !numbers.Exists(n => n.Name == a.Property));
            yield return new(
                [("region", region.Id.Text), .. aliases],
                numbers,
                [.. Outline.Polygons(region.Geometry).Select(Outline.RingsOf)]
            );
        }
    }
}
