using System.Text.Json;
using Inventory.Formats.GeoJson;
using Inventory.Ledger;
using Inventory.Space.Regions;

namespace Inventory.Outputs.Regions;

/// <summary>Each region with its totals and its kg/km². A pollutant that is not estimated there is null.</summary>
internal static class RegionsGeoJson
{
    public static void Write(Stream stream, RegionMap map, EmissionLedger ledger)
    {
        using var file = new GeoJsonWriter(stream);
        foreach (var region in RegionFeature.All(map, ledger))
        {
            file.Begin();
            WriteProperties(file.Json, region);
            file.End(region.Polygons);
        }
        file.Complete();
    }

    private static void WriteProperties(Utf8JsonWriter json, RegionFeature region)
    {
        foreach (var (name, text) in region.Texts)
            json.WriteString(name, text);

        foreach (var (name, number) in region.Numbers)
        {
            if (number is { } value)
                json.WriteNumber(name, value);
            else
                json.WriteNull(name);
        }

        json.WriteString(RegionFeature.PartialName, region.Partial);
    }
}
