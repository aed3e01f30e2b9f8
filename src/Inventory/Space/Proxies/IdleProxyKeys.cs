using Inventory.Diagnostics;
using Inventory.Recipes;

namespace Inventory.Space.Proxies;

/// <summary>Names the keys of a proxy that do nothing for its kind of file.</summary>
internal static class IdleProxyKeys
{
    private static readonly string[] OfTables = ["sheet", "columns", "constants", "decimal", "wide"];

    public static void OfArea(ProxyFile proxy, Origin origin, ProblemList problems) =>
        Warn(Given(proxy), "a proxy with no `file`, which is area", origin, problems);

    public static void OfTable(ProxyFile proxy, TableSpec spec, ProblemList problems) =>
        WarnOfAllBut([.. OfTables, "encoding"], proxy, spec, "a table of points in longitude and latitude", problems);

    public static void OfRaster(ProxyFile proxy, TableSpec spec, ProblemList problems) =>
        WarnOfAllBut(["values", "nodata", "select"], proxy, spec, "a raster", problems);

    public static void OfPoints(ProxyFile proxy, TableSpec spec, ProblemList problems) =>
        WarnOfAllBut(["layer", "crs", "encoding"], proxy, spec, "a file of points", problems);

    public static void OfShapes(ProxyFile proxy, TableSpec spec, ProblemList problems) =>
        WarnOfAllBut(["values", "layer", "crs", "encoding"], proxy, spec, "a file of shapes", problems);

    private static void WarnOfAllBut(
        string[] heeded,
        ProxyFile proxy,
        TableSpec spec,
        string kind,
        ProblemList problems
    ) => Warn(Given(proxy).Except(heeded), $"{spec.File}, which is {kind}", spec.Origin, problems);

    private static void Warn(IEnumerable<string> idle, string subject, Origin origin, ProblemList problems)
    {
        var keys = idle.Select(key => $"`{key}`").ToList();
        if (keys.Count == 0)
            return;

        string verdict = keys.Count == 1 ? "does nothing" : "do nothing";
        problems.Warn(
            WarningCode.UnusedEntry,
            origin,
            $"{Wording.List(keys)} {verdict} for {subject}. Check the file, or remove the key."
        );
    }

    private static IEnumerable<string> Given(ProxyFile proxy)
    {
        var table = proxy.File;
        var isGiven = new OrderedDictionary<string, bool>
        {
            ["values"] = proxy.Density is not null,
            ["nodata"] = proxy.Raster.NoData is not null,
            ["select"] = proxy.Raster.Select.Count > 0,
            ["layer"] = proxy.Layer is not null,
            ["crs"] = proxy.Crs is not null,
            ["sheet"] = table?.Sheet is not null,
            ["columns"] = table?.Columns.Count > 0,
            ["constants"] = table?.Constants.Count > 0,
            ["wide"] = table?.Wide is not null,
            ["decimal"] = table?.Dialect.Decimal is not null,
            ["encoding"] = table?.Dialect.Encoding is not null,
        };
        return isGiven.Where(key => key.Value).Select(key => key.Key);
    }
}
