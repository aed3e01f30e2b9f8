using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Formats.Text;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Rasters;
using Inventory.Space.Regions;
using Inventory.Space.Shapes;
using Inventory.Tables;
using NetTopologySuite.Geometries;

namespace Inventory.Space.Proxies;

/// <summary>Opens a proxy as what its file turns out to be: a raster, shapes, or a table of points.</summary>
internal sealed class ProxyFiles(InputFiles files, TableReader tables, RegionMap map, int year)
{
    private ProblemList Problems => tables.Problems;

    public OpenedProxy Open(ProxyFile proxy, TableSpec spec)
    {
        string path = files.Find(spec.File, spec.Origin),
            label = proxy.Weight is null ? spec.File : $"{spec.File} ({proxy.Weight})";
        return RasterFile.IsOne(path) ? Raster(proxy, spec, label)
            : VectorFile.IsOne(path) ? Shapes(proxy, spec, label)
            : new(Points(proxy.Weight, spec, label), null);
    }

    private OpenedProxy Raster(ProxyFile proxy, TableSpec spec, string label)
    {
        var (path, file) = files.Open(spec.File, spec.Origin);
        var choice = new RasterChoice(proxy.Weight, year, proxy.Raster.NoData, proxy.Raster.Select);
        bool dated;
        using (var raster = RasterFile.Open(path, spec.File, choice))
        {
            dated = raster is NetCdfRaster;
            if (proxy.Density is null && FieldUnit.LooksPerArea(raster.Unit))
                Problems.Error(
                    spec.Origin,
                    $"{label} is in {raster.Unit}, which looks like a density. Say which it is: values = \"density\" or values = \"count\"."
                );
        }
        return new(
            new RasterProxy(
                label,
                () => RasterFile.Open(path, spec.File, choice),
                proxy.Density ?? false,
                new Origin(spec.File)
            ),
            $"{file.Sha256} {proxy.Weight} {proxy.Density} {(dated ? year : 0)} {proxy.Raster.NoData} {string.Join(' ', proxy.Raster.Select)}"
        );
    }

    private OpenedProxy Shapes(ProxyFile proxy, TableSpec spec, string label)
    {
        var own = files.Apart();
        var features = VectorFile
            .Read(new VectorSpec(spec.File, spec.Origin, proxy.Layer, proxy.Crs, spec.Dialect.Encoding), own, Problems)
            .FindAll(f => f.Geometry is { IsEmpty: false });
        foreach (var file in own.All)
            files.Record(file);
        if (proxy.Weight is { } name && features.Count > 0 && features.TrueForAll(f => f[name] is null))
            throw new InputException(
                spec.Origin,
                $"No feature of {spec.File} has the property {Wording.Quote(name)}. {Wording.Suggest(name, features.SelectMany(f => f.Properties.Keys))}"
            );
        if (features.Find(f => f.Geometry!.Dimension != features[0].Geometry!.Dimension) is { } odd)
            throw new InputException(
                odd.Origin,
                "A proxy's shapes must be all points, all lines or all polygons, since their sizes cannot be compared. Split the file, and blend the parts with `share`."
            );

        var weights = features.ConvertAll(f => proxy.Weight is null ? 1 : Weight(f, proxy.Weight));
        WarnOfBlanks(weights, spec, proxy.Weight);
        if (features.Count == 0 || features[0].Geometry!.Dimension == NetTopologySuite.Geometries.Dimension.Point)
            return new(
                new PointProxy(
                    label,
                    [
                        .. features
                            .Zip(weights)
                            .SelectMany(f =>
                                f.First.Geometry!.Coordinates.Select(c => (new LonLat(c.X, c.Y), f.Second ?? 0))
                            ),
                    ],
                    map,
                    spec.Origin
                ),
                null
            );

        var repairs = new List<Problem>();
        Geometry Valid(Feature f) =>
            f.Geometry!.Dimension == NetTopologySuite.Geometries.Dimension.Surface
                ? Repair.Valid(f, "this feature", repairs)
                : f.Geometry;
        var shapes = new ShapeProxy(
            label,
            [.. features.Zip(weights, (f, weight) => (Valid(f), weight ?? 0))],
            proxy.Density ?? true
        );
        repairs.ForEach(Problems.Add);
        return new(
            shapes,
            $"{string.Join(' ', own.All.Select(f => f.Sha256))} {proxy.Weight} {proxy.Density} {proxy.Layer} {proxy.Crs} {spec.Dialect.Encoding}"
        );
    }

    private PointProxy Points(string? weight, TableSpec spec, string label)
    {
        var points = new List<(LonLat Position, double? Weight)>();
        foreach (
            var row in tables.Read(
                spec,
                new TableKind("points", weight is null ? ["lon", "lat"] : ["lon", "lat", weight], [])
            )
        )
        {
            if (row.Position(needed: true) is { } position)
                points.Add(
                    (
                        position,
                        weight is null ? 1
                        : row.KeyIn(weight) is null ? row.Number(weight)
                        : null
                    )
                );
        }
        WarnOfBlanks(points.ConvertAll(p => p.Weight), spec, weight);
        return new PointProxy(label, points.ConvertAll(p => (p.Position, p.Weight ?? 0)), map, spec.Origin);
    }

    private double? Weight(Feature feature, string name)
    {
        if (feature[name] is not { Length: > 0 } text)
            return null;
        if (NumberText.Read(text, '.') is { } weight and >= 0 and < 1e100 && !text.Contains(','))
            return weight;
        Problems.Error(
            feature.Origin,
            $"The {name} of this feature is {Wording.Quote(text)}. A weight must be a number from zero up."
        );
        return 0;
    }

    private void WarnOfBlanks(List<double?> weights, TableSpec spec, string? name)
    {
        if (weights.Count(w => w is null) is > 0 and var blanks)
            Problems.Warn(
                new Origin(spec.File),
                $"{blanks:N0} of {weights.Count:N0} have no {name}, and attract no emissions."
            );
    }
}
