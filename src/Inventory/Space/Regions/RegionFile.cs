using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Shapes;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Space.Regions;

/// <summary>Turns the features of a boundary file into valid regions. Features that share an id are one region.</summary>
internal static class RegionFile
{
    public static RegionMap Read(
        RegionSettings settings,
        InputFiles files,
        ParallelOptions parallel,
        ProblemList problems
    )
    {
        string file = settings.File.Value,
            id = settings.Id.Value;
        var features = VectorFile.Read(
            new VectorSpec(file, settings.File.Origin, settings.Layer, settings.Crs, settings.Encoding),
            files,
            problems
        );
        if (features.Count == 0)
            throw new InputException(new Origin(file), "The file has no features. It needs a polygon for each region.");
        var properties = features.SelectMany(f => f.Properties.Keys).Distinct().ToList();
        string Unknown(string name) =>
            $"No feature of {file} has the property {Wording.Quote(name)}. {Wording.Suggest(name, properties)}";
        if (!properties.Contains(id, StringComparer.OrdinalIgnoreCase))
            throw new InputException(settings.Id.Origin, Unknown(id));
        foreach (string alias in settings.Aliases.Value.Except(properties, StringComparer.OrdinalIgnoreCase))
            problems.Error(settings.Aliases.Origin, Unknown(alias));
        foreach (var feature in features.Where(f => string.IsNullOrEmpty(f[id])))
            problems.Error(
                feature.Origin,
                $"This feature has no {Wording.Quote(id)}. Give it one, or remove the feature."
            );

        var groups = features.Where(f => !string.IsNullOrEmpty(f[id])).GroupBy(f => f[id]!).ToList();
        var made = parallel.Map(groups, group => Make(group, settings.Aliases.Value));
        foreach (var problem in made.SelectMany(m => m.Problems))
            problems.Add(problem);
        var regions = new RegionMap(made.Select(m => m.Region));
        Overlaps.Report(regions.All, problems);
        return regions;
    }

    private static (Region Region, List<Problem> Problems) Make(
        IGrouping<string, Feature> features,
        List<string> aliases
    )
    {
        var problems = new List<Problem>();
        var parts = features.Select(f => Repair.Valid(f, features.Key, problems)).ToList();
        var geometry = parts.Count == 1 ? parts[0] : OverlayNGRobust.Union(parts);
        var origin = features.First().Origin;
        if (geometry.IsEmpty)
            problems.Add(
                new Problem(
                    Severity.Error,
                    origin,
                    $"The region {features.Key} has no area. Give it a polygon, or remove it."
                )
            );
        var names = aliases
            .SelectMany(alias => features.Select(f => (Property: alias, Value: f[alias] ?? "")))
            .Where(a => a.Value.Length > 0)
            .Distinct();
        return (new Region(Name.Exact(features.Key), geometry, [.. names], origin), problems);
    }
}
