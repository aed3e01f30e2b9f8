using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Regions;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;
using Dimension = NetTopologySuite.Geometries.Dimension;

namespace Inventory.Space.Proxies;

/// <summary>Makes a proxy of the points, lines or polygons in a vector file.</summary>
internal sealed class VectorProxyReader(ProxyFile proxy, TableSpec spec, Account account, ProblemList problems)
{
    public OpenedProxy Open(string label, InputFiles files, RegionMap map)
    {
        // A shapefile is several files, and the cache needs the hashes of just those.
        var ownFiles = files.Apart();
        var all = ReadFeatures(ownFiles);
        var features = all.FindAll(HasShape);
        foreach (var file in ownFiles.All)
            files.Record(file);

        CheckWeightExists(features);
        CheckOneDimension(features);
        var shapes = ShapesOf(all);

        if (shapes.Count == 0 || shapes[0].Geometry.Dimension == Dimension.Point)
        {
            IdleProxyKeys.OfPoints(proxy, spec, problems);
            List<WeightedPoint> points = [.. shapes.SelectMany(PointsOf)];
            return new OpenedProxy(new PointProxy(label, points, map, spec), Content: null);
        }

        IdleProxyKeys.OfShapes(proxy, spec, problems);
        string hashes = string.Join(' ', ownFiles.All.Select(file => file.Sha256));
        return new OpenedProxy(
            new ShapeProxy(label, shapes, proxy.Density ?? true, map, spec),
            $"{hashes} {proxy.Weight} {proxy.Density} {proxy.Layer} {proxy.Crs} {spec.Dialect.Encoding}"
        );
    }

    private static bool HasShape(Feature feature) => feature.Geometry is { IsEmpty: false };

    private static void CheckOneDimension(List<Feature> features)
    {
        var odd = features.Find(feature => feature.Geometry?.Dimension != features[0].Geometry?.Dimension);
        if (odd is null)
            return;

        throw new InputException(
            odd.Origin,
            "A proxy's shapes must be all points, all lines or all polygons, since their sizes cannot be compared. "
                + "Split the file, and blend the parts with `share`."
        );
    }

    /// <summary>Only polygons can need repair.</summary>
    private static Geometry ValidGeometry(Feature feature, List<Problem> repairs) =>
        feature.Geometry is { Dimension: not Dimension.Surface }
            ? feature.Geometry
            : Repair.Valid(feature, "this feature", repairs);

    /// <summary>Each point of a multipoint has the whole weight.</summary>
    private static IEnumerable<WeightedPoint> PointsOf(WeightedShape shape) =>
        shape.Geometry.Coordinates.Select(point => new WeightedPoint(new LonLat(point.X, point.Y), shape.Weight)
        {
            Row = shape.Row,
            IsBlank = shape.IsBlank,
        });

    private List<Feature> ReadFeatures(InputFiles files)
    {
        var vector = new VectorSpec(spec.File, spec.Origin, proxy.Layer, proxy.Crs, spec.Dialect.Encoding);
        return VectorFile.Read(vector, files, problems);
    }

    private void CheckWeightExists(List<Feature> features)
    {
        if (proxy.Weight is not { } name || features.Count == 0 || features.Exists(f => f[name] is not null))
            return;

        var properties = features.SelectMany(feature => feature.Properties.Keys);
        throw new InputException(
            spec.Origin,
            $"No feature of {spec.File} has the property {Wording.Quote(name)}. {Wording.Suggest(name, properties)}"
        );
    }

    /// <summary>Enters every feature in the account, where one with no shape stays unclaimed.</summary>
    private List<WeightedShape> ShapesOf(List<Feature> features)
    {
        var input = account.Open(number => new InputAccount(number, spec.File)
        {
            WhenUnused = "A feature with no shape attracts no emissions. Give it one, or remove it.",
        });
        var weights = new ProxyWeights(proxy.Weight, problems);
        var repairs = new List<Problem>();
        var shapes = new List<WeightedShape>();
        foreach (var feature in features)
        {
            var row = input.Add(feature.Origin.Line);
            if (!HasShape(feature))
                continue;

            double? weight = weights.Read(feature, row);
            var geometry = ValidGeometry(feature, repairs);
            shapes.Add(new WeightedShape(geometry, weight ?? 0) { Row = row, IsBlank = weight is null });
        }

        weights.WarnOfBlanks(new Origin(spec.File));
        problems.AddRange(repairs);
        return shapes;
    }
}
