using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Space.Overlay;
using Inventory.Space.Proxies;
using Inventory.Space.Rasters;
using Inventory.Space.Shapes;
using NetTopologySuite.Geometries;
using NetTopologySuite.Operation.Overlay;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Gridded;

/// <summary>Brings gridded inventories into ours: each variable becomes an emission of known mass with a footprint of its own.</summary>
internal static class GriddedSources
{
    public static List<GriddedSource> Open(RecipeSettings settings, Pollutants pollutants, Run run) =>
        [
            .. settings
                .Gridded.SelectMany(entry =>
                    entry.Variables.Select(v =>
                        run.Problems.Try(() => Open(entry, v.Key, v.Value, settings.Year, pollutants, run))
                    )
                )
                .OfType<GriddedSource>(),
        ];

    public static List<(GivenEmission Emission, Portion? Portion)> Regrid(
        Inputs inputs,
        List<Activity> activity,
        Run run
    )
    {
        var (sources, grid) = (inputs.Gridded, inputs.Grid!);
        var world = GeometryFactory.Default.ToGeometry(new Envelope(-180, 180, -90, 90));
        var shapes = new Dictionary<string, Outline>();
        Outline ShapeOf(GriddedSettings entry)
        {
            var ours = entry.OutsideOnly
                ? Ours(Name.Of(entry.Sector), activity).Select(id => inputs.Regions![id]).ToList()
                : [];
            if (!shapes.TryGetValue(string.Join('\n', ours), out var shape))
                shapes[string.Join('\n', ours)] = shape = Outline.Of(
                    ours.Count == 0
                        ? world
                        : OverlayNGRobust.Overlay(
                            world,
                            OverlayNGRobust.Union(ours.ConvertAll(r => r.Geometry)),
                            SpatialFunction.Difference
                        )
                );
            return shape;
        }

        var one = new ParallelOptions
        {
            MaxDegreeOfParallelism = 1,
            CancellationToken = run.Parallel.CancellationToken,
        };
        var footprints = run.Parallel.Map(sources.ConvertAll(s => (Source: s, Shape: ShapeOf(s.Settings))), job =>
            inputs
                .Cache.Get(CachedProxy.Key(job.Source.Content, grid), [job.Shape], () =>
                {
                    using var raster = job.Source.Open();
                    return new(
                        [
                            RasterOverlay
                                .Of(
                                    raster,
                                    job.Source.PerArea,
                                    [job.Shape],
                                    grid,
                                    new Origin(job.Source.Settings.File.Value),
                                    one
                                )[0]
                                .Footprint,
                        ],
                        []
                    );
                })
                .Footprints[0]
        );
        return
        [
            .. sources.Zip(footprints, (s, footprint) =>
                (
                    new GivenEmission(
                        inputs.Keys.Name(s.Settings.Sector),
                        s.Pollutant,
                        (footprint?.Amount ?? 0) * s.KgPerValue,
                        new Origin(s.Settings.File.Value),
                        s.Label,
                        $"{s.Variable} in {s.Unit}{(s.Settings.OutsideOnly ? ", outside our regions" : "")}"
                    ),
                    footprint is null ? null : new Portion(footprint, 1, s.Label, false)
                )
            ),
        ];
    }

    /// <summary>The regions that we have an estimate for: in this sector if it is one of ours, and otherwise in any. A neighbour in the boundary file is not among them.</summary>
    private static IEnumerable<Name> Ours(Name sector, List<Activity> activity)
    {
        bool own = activity.Exists(a => a.Key.Sector == sector);
        return activity
            .Where(a => (!own || a.Key.Sector == sector) && a.IsEstimated)
            .Select(a => a.Key.Region)
            .Distinct();
    }

    private static GriddedSource Open(
        GriddedSettings entry,
        string name,
        string variable,
        int year,
        Pollutants pollutants,
        Run run
    )
    {
        var (file, origin) = (entry.File.Value, entry.File.Origin);
        var (path, input) = run.Files.Open(file, origin);
        var choice = new RasterChoice(variable, year, entry.Raster.NoData, entry.Raster.Select);
        using var raster = RasterFile.Open(path, file, choice);
        string text = entry.Unit ?? raster.Unit;
        if (text.Length == 0)
            throw new InputException(
                origin,
                $"The variable {variable} of {file} has no unit. Give it here, as in unit = \"kg m-2 s-1\" or unit = \"t/yr\"."
            );
        if (raster.Unit.Length > 0 && text != raster.Unit)
            run.Problems.Warn(
                origin,
                $"{file} gives {variable} in {raster.Unit}, and the recipe's {text} is used instead."
            );
        if (raster.Year is { } other && other != year)
            run.Problems.Warn(origin, $"{file} is of {other}, and is used for {year} as it stands.");

        FieldUnit unit;
        try
        {
            unit = FieldUnit.Parse(text, year, word =>
                pollutants.Find(word) == pollutants[name] || (word == "NO2" && pollutants[name].Name == "NOx")
            );
        }
        catch (FormatException e)
        {
            throw new InputException(origin, $"The unit of {variable}: {e.Message}");
        }
        if (unit.PerMonth && !raster.HasTwelveRecords)
            throw new InputException(
                origin,
                $"{variable} is an amount for each month, and {file} does not have twelve. Put the year's months in one file; or list each file under its own [[gridded]] with a unit that is a plain mass, and they add up."
            );
        choice = choice with { IsFlux = unit.IsRate };
        return new GriddedSource(
            entry,
            pollutants[name],
            variable,
            text,
            unit.Kg * entry.Scale * Pollutants.ScaleOf(name),
            unit.PerArea,
            () => RasterFile.Open(path, file, choice),
            $"{input.Sha256} {variable} {unit.PerArea} {unit.IsRate} {year} {entry.Raster.NoData} {string.Join(' ', entry.Raster.Select)}"
        );
    }
}
