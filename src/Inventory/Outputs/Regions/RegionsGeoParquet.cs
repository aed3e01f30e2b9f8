using System.Runtime.InteropServices;
using Inventory.Formats.Parquet;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Space.Regions;
using Parquet.Schema;

namespace Inventory.Outputs.Regions;

/// <summary>A row for each region, with the properties of regions.geojson as columns.</summary>
internal static class RegionsGeoParquet
{
    public static void Write(Stream stream, RegionMap map, EmissionLedger ledger)
    {
        var regions = RegionFeature.All(map, ledger).ToList();

        // Regions may differ in their aliases, but all have the same numbers.
        var texts = regions.SelectMany(region => region.Texts);
        string[] textNames = [.. texts.Select(text => text.Name).Except(GeometryColumns.Names)];
        string[] numberNames = [.. regions[0].Numbers.Select(number => number.Name)];

        var file = new ParquetFile(stream, Fields(textNames, numberNames));
        foreach (string name in textNames)
            file.Write(regions.ConvertAll(region => region.TextOf(name)));
        for (int i = 0; i < numberNames.Length; i++)
            file.Write(regions.Select(region => region.Numbers[i].Value).ToArray());

        var geometry = new GeometryColumns();
        foreach (var region in regions)
            AddShape(geometry, region.Polygons);
        geometry.Write(file);
        file.Write(regions.ConvertAll(region => region.Partial));
        file.Complete(geometry.Metadata());
    }

    private static Field[] Fields(string[] textNames, string[] numberNames) =>
        [
            .. textNames.Select(name => new DataField<string>(name)),
            .. numberNames.Select(name => new DataField<double?>(name)),
            .. GeometryColumns.Fields(),
            new DataField<string>(RegionFeature.PartialName),
        ];

    private static void AddShape(GeometryColumns geometry, double[][][] polygons)
    {
        geometry.Begin(polygons.Length);
        foreach (double[][] rings in polygons)
        {
            geometry.Polygon(rings.Length);
            foreach (double[] ring in rings)
                geometry.Ring(MemoryMarshal.Cast<double, LonLat>(ring));
        }
        geometry.End();
    }
}
