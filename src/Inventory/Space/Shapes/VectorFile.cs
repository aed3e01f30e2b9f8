using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Formats.GeoJson;
using Inventory.Formats.GeoPackage;
using Inventory.Formats.Shapefile;
using Inventory.Space.Projections;

namespace Inventory.Space.Shapes;

/// <summary>The features of a GeoJSON file, a Shapefile or a GeoPackage, in longitude and latitude within ±180°.</summary>
internal static class VectorFile
{
    public static bool IsOne(string path) => Extension(path) is ".geojson" or ".json" or ".shp" or ".zip" or ".gpkg";

    public static List<Feature> Read(VectorSpec spec, InputFiles files, ProblemList problems)
    {
        var layer = Extension(spec.File) switch
        {
            ".shp" => ShapefileReader.Loose(spec, files, problems),
            ".zip" => ShapefileReader.Zipped(spec, files, problems),
            ".gpkg" => GeoPackageReader.Read(spec, files),
            ".dbf" or ".shx" or ".prj" => throw new InputException(
                spec.Origin,
                $"{Wording.Quote(spec.File)} is only a part of a Shapefile. Name the .shp."
            ),
            ".kml" or ".kmz" or ".gml" or ".fgb" or ".parquet" or ".csv" or ".xlsx" or ".rar" or ".7z" or ".gz" =>
                throw new InputException(
                    spec.Origin,
                    $"Shapes cannot be read from {Wording.Quote(spec.File)}. Convert it to GeoJSON, a Shapefile or a GeoPackage."
                ),
            _ => GeoJsonReader.Read(files.Read(spec.File, spec.Origin), spec.File),
        };
        if (spec.Layer is not null && Extension(spec.File) is not (".zip" or ".gpkg"))
            problems.Error(
                spec.Origin,
                $"{Wording.Quote(spec.File)} has no layers: only a GeoPackage or a zip has. Remove the key \"layer\"."
            );

        var system = (spec.Crs ?? layer.Crs) is { } crs
            ? CoordinateSystem.Parse(crs, spec.Crs is null ? new Origin(spec.File) : spec.Origin, problems)
            : null;
        return Georeferencing.OnGlobe(layer.Features, system, spec.File, problems);
    }

    /// <summary>The layer that the recipe names, or the only one.</summary>
    public static string ChooseLayer(VectorSpec spec, List<string> names) =>
        spec.Layer is null
            ? names.Count == 1
                ? names[0]
                : throw new InputException(
                    spec.Origin,
                    $"{spec.File} has {names.Count} layers. Name one with the key \"layer\": {Wording.List(names, 30)}."
                )
            : names.Find(name => name == spec.Layer)
                ?? names.Find(name => name.Equals(spec.Layer, StringComparison.OrdinalIgnoreCase))
                ?? throw new InputException(
                    spec.Origin,
                    $"{spec.File} has no layer {Wording.Quote(spec.Layer)}. {Wording.Suggest(spec.Layer, names)}"
                );

    public static InputException TooManyVertices(Origin origin) =>
        new(origin, $"The file has more than {Limits.Vertices:N0} vertices. Simplify its shapes.");

    private static string Extension(string path) => Path.GetExtension(path).ToLowerInvariant();
}
