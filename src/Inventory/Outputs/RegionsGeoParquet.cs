using System.Runtime.InteropServices;
using Inventory.Formats.Parquet;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Space.Regions;
using Parquet.Schema;

namespace Inventory.Outputs;

/// <summary>A row for each region, with the properties of regions.geojson as columns.</summary>
internal static class RegionsGeoParquet
{
    public static void Write(Stream stream, RegionMap map, EmissionLedger ledger)
    {
        var regions = RegionFeature.All(map, ledger).ToList();
        string[] texts = [.. regions.SelectMany(r => r.Texts).Select(t => t.Name).Except(GeometryColumns.Names)];
        var numbers = regions[0].Numbers;
        var file = new ParquetFile(
            stream,
            [
                .. texts.Select(name => new DataField<string>(name)),
                .. numbers.Select(n => new DataField<double?>(n.Name)),
                .. GeometryColumns.Fields(),
            ]
        );
        foreach (string name in texts)
            file.Write(regions.ConvertAll<string?>(r => r.Texts.Find(t => t.Name == name).Value));
        for (int n = 0; n < numbers.Count; n++)
            file.Write(regions.Select(r => r.Numbers[n].Value).ToArray());

        var geometry = new GeometryColumns();
        foreach (var region in regions)
        {
            geometry.Begin(region.Polygons.Length);
            foreach (double[][] rings in region.Polygons)
            {
                geometry.Polygon(rings.Length);
                foreach (double[] ring in rings)
                    geometry.Ring(MemoryMarshal.Cast<double, LonLat>(ring));
            }
            geometry.End();
        }
        geometry.Write(file);
        file.Complete(geometry.Metadata());
    }
}
