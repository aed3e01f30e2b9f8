using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Formats.GeoJson;
using Inventory.Formats.GeoPackage;
using Inventory.Formats.Shapefile;
using Inventory.Space.Projections;

namespace Inventory.Space.Shapes;

/// <summary>
/// The features of a GeoJSON file, a Shapefile or a GeoPackage, in longitude and latitude within ±180°.
/// </summary>
internal static class VectorFile
{
    public static bool IsOne(string path) => Extension(path) is ".geojson" or ".json" or ".shp" or ".zip" or ".gpkg";

    public static List<Feature> Read(VectorSpec spec, InputFiles files, ProblemList problems)
    {
        CheckFormat(spec);
        var layer = ReadLayer(spec, files, problems);
        CheckLayerKey(spec, problems);

        var system = SystemOf(spec, layer, problems);
        return Georeferencing.OnGlobe(layer.Features, system, spec.File, problems);
    }

    private static void CheckFormat(VectorSpec spec)
    {
        string name = Wording.Quote(spec.File);
        switch (Extension(spec.File))
        {
            case ".dbf" or ".shx" or ".prj":
                throw new InputException(spec.Origin, $"{name} is only a part of a Shapefile. Name the .shp.");
            case ".kml" or ".kmz" or ".gml" or ".fgb" or ".parquet" or ".csv" or ".xlsx" or ".rar" or ".7z" or ".gz":
                throw new InputException(
                    spec.Origin,
                    $"Shapes cannot be read from {name}. Convert it to GeoJSON, a Shapefile or a GeoPackage."
                );
        }
    }

    private static FeatureLayer ReadLayer(VectorSpec spec, InputFiles files, ProblemList problems)
    {
        byte[] Bytes() => files.Read(spec.File, spec.Origin);

        return Extension(spec.File) switch
        {
            ".shp" => ShapefileReader.ReadLoose(spec.File, spec.Origin, spec.Encoding, files, problems),
            ".zip" => ShapefileZip.Read(Bytes(), spec.File, spec.ChooseLayer, spec.Encoding, problems),
            ".gpkg" => GeoPackageReader.Read(spec.File, spec.Origin, spec.ChooseLayer, files),
            _ => GeoJsonReader.Read(Bytes(), spec.File),
        };
    }

    private static void CheckLayerKey(VectorSpec spec, ProblemList problems)
    {
        if (spec.Layer is null || Extension(spec.File) is ".zip" or ".gpkg")
            return;

        problems.Error(
            spec.Origin,
            $"{Wording.Quote(spec.File)} has no layers: only a GeoPackage or a zip has. Remove the key \"layer\"."
        );
    }

    /// <summary>The recipe decides, then the file's code if it is built in, then the file's definition.</summary>
    private static CoordinateSystem? SystemOf(VectorSpec spec, FeatureLayer layer, ProblemList problems)
    {
        if (spec.Crs is not null)
            return CoordinateSystem.Parse(spec.Crs, spec.Origin, problems);

        bool isBuiltIn = layer.CrsCode is not null && Epsg.Find(layer.CrsCode) is not null;
        string? stated = isBuiltIn ? layer.CrsCode : layer.Crs;
        return stated is null ? null : CoordinateSystem.Parse(stated, new Origin(spec.File), problems);
    }

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();
}
