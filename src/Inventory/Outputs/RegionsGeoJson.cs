using Inventory.Formats.GeoJson;
using Inventory.Ledger;
using Inventory.Space.Regions;

namespace Inventory.Outputs;

/// <summary>Each region with its totals and its kg/km². A pollutant that is not estimated there is null.</summary>
internal static class RegionsGeoJson
{
    public static void Write(Stream stream, RegionMap map, EmissionLedger ledger)
    {
        using var file = new GeoJsonFile(stream);
        foreach (var (texts, numbers, polygons) in RegionFeature.All(map, ledger))
        {
            file.Begin();
            foreach (var (name, text) in texts)
                file.Json.WriteString(name, text);
            foreach (var (name, number) in numbers)
            {
                if (number is { } value)
                    file.Json.WriteNumber(name, value);
                else
                    file.Json.WriteNull(name);
            }
            file.End(polygons);
        }
        file.Complete();
    }
}
