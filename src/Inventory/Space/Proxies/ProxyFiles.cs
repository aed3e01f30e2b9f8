using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Rasters;
using Inventory.Space.Regions;
using Inventory.Space.Shapes;
using Inventory.Tables;

namespace Inventory.Space.Proxies;

/// <summary>Opens a proxy as what its file turns out to be: a raster, shapes, or a table of points.</summary>
internal sealed class ProxyFiles(InputFiles files, TableReader tables, RegionMap map, int year)
{
    private ProblemList Problems => tables.Problems;

    public OpenedProxy Open(ProxyFile proxy, TableSpec spec)
    {
        string path = files.Find(spec.File, spec.Origin);
        string label = proxy.Weight is null ? spec.File : $"{spec.File} ({proxy.Weight})";
        if (RasterFile.IsOne(path))
            return OpenRaster(proxy, spec, label);

        if (VectorFile.IsOne(path))
            return new VectorProxyReader(proxy, spec, tables.Account, Problems).Open(label, files, map);

        IdleProxyKeys.OfTable(proxy, spec, Problems);
        var points = ReadPoints(spec, proxy.Weight);
        return new OpenedProxy(new PointProxy(label, points, map, spec), Content: null);
    }

    private OpenedProxy OpenRaster(ProxyFile proxy, TableSpec spec, string label)
    {
        var (path, file) = files.Open(spec.File, spec.Origin);
        var choice = new RasterChoice(proxy.Weight, year, proxy.Raster.NoData, proxy.Raster.Select);
        Raster Open() => RasterFile.Open(path, spec.File, choice);

        using var raster = Open();
        if (proxy.Density is null && FieldUnit.LooksPerArea(raster.Unit))
        {
            Problems.Error(
                spec.Origin,
                $"{label} is in {raster.Unit}, which looks like a density. "
                    + "Say which it is: values = \"density\" or values = \"count\"."
            );
        }

        IdleProxyKeys.OfRaster(proxy, spec, Problems);
        var row = tables.Account.Open(number => new InputAccount(number, spec.File)).Add(line: 0);

        // Only netCDF has times, so the footprints of any other raster serve every year.
        int contentYear = raster is NetCdfRaster ? year : 0;
        string selection = string.Join(' ', proxy.Raster.Select);
        return new OpenedProxy(
            new RasterProxy(label, Open, proxy.Density ?? false, new Origin(spec.File), row),
            $"{file.Sha256} {proxy.Weight} {proxy.Density} {contentYear} {proxy.Raster.NoData} {selection}"
        );
    }

    private List<WeightedPoint> ReadPoints(TableSpec spec, string? weightColumn)
    {
        var kind = new TableKind("points", weightColumn is null ? ["lon", "lat"] : ["lon", "lat", weightColumn], []);
        var weights = new ProxyWeights(weightColumn, Problems);
        var points = new List<WeightedPoint>();
        foreach (var row in tables.Read(spec, kind))
        {
            if (row.Position(needed: true) is not { } position)
                continue;

            double? weight = weights.Read(row);
            points.Add(new WeightedPoint(position, weight ?? 0) { Row = row.Id, IsBlank = weight is null });
        }

        weights.WarnOfBlanks(new Origin(spec.File));
        return points;
    }
}
