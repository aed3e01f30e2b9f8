using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Shapes;
using NetTopologySuite.Operation.OverlayNG;

namespace Inventory.Space.Regions;

/// <summary>
/// Turns the features of a boundary file into valid regions. Features that share an id are one region.
/// </summary>
internal static class RegionFile
{
    public static RegionMap Read(
        RegionSettings settings,
        InputFiles files,
        Account account,
        ParallelOptions parallel,
        ProblemList problems
    )
    {
        var features = ReadFeatures(settings, files, problems);
        CheckProperties(features, settings, problems);

        var groups = GroupById(features, settings.Id.Value, problems);
        var input = account.Open(number => new InputAccount(number, settings.File.Value));
        var rows = features.ToLookup(feature => feature[settings.Id.Value], feature => input.Add(feature.Origin.Line));
        var merged = parallel.Map(groups, group => Merge(group, [.. rows[group.Key]], settings.Aliases.Value));
        foreach (var problem in merged.SelectMany(m => m.Problems))
            problems.Add(problem);

        var regions = new RegionMap(merged.Select(m => m.Region));
        Overlaps.Report(regions.All, problems);
        return regions;
    }

    private static List<Feature> ReadFeatures(RegionSettings settings, InputFiles files, ProblemList problems)
    {
        string file = settings.File.Value;
        var spec = new VectorSpec(file, settings.File.Origin, settings.Layer, settings.Crs, settings.Encoding);
        var features = VectorFile.Read(spec, files, problems);
        if (features.Count == 0)
            throw new InputException(new Origin(file), "The file has no features. It needs a polygon for each region.");

        return features;
    }

    /// <summary>Some feature must have each property that the recipe names.</summary>
    private static void CheckProperties(List<Feature> features, RegionSettings settings, ProblemList problems)
    {
        var known = features.SelectMany(feature => feature.Properties.Keys).Distinct().ToList();

        string Unknown(string name) =>
            $"No feature of {settings.File.Value} has the property {Wording.Quote(name)}. "
            + Wording.Suggest(name, known);

        if (!known.Contains(settings.Id.Value, StringComparer.OrdinalIgnoreCase))
            throw new InputException(settings.Id.Origin, Unknown(settings.Id.Value));

        foreach (string alias in settings.Aliases.Value.Except(known, StringComparer.OrdinalIgnoreCase))
            problems.Error(settings.Aliases.Origin, Unknown(alias));
    }

    private static List<IGrouping<string, Feature>> GroupById(
        List<Feature> features,
        string idProperty,
        ProblemList problems
    )
    {
        var byId = features.ToLookup(feature => feature[idProperty] ?? "");
        foreach (var feature in byId[""])
        {
            problems.Error(
                feature.Origin,
                $"This feature has no {Wording.Quote(idProperty)}. Give it one, or remove the feature."
            );
        }
        return [.. byId.Where(group => group.Key != "")];
    }

    private static MergedRegion Merge(
        IGrouping<string, Feature> features,
        List<RowId> rows,
        List<string> aliasProperties
    )
    {
        string id = features.Key;
        var origin = features.First().Origin;
        var problems = new List<Problem>();

        var parts = features.Select(feature => Repair.Valid(feature, id, problems)).ToList();
        var geometry = parts.Count == 1 ? parts[0] : OverlayNGRobust.Union(parts);
        if (geometry.IsEmpty)
        {
            string message = $"The region {id} has no area. Give it a polygon, or remove it.";
            problems.Add(new Problem(Severity.Error, origin, message));
        }

        var aliases = aliasProperties
            .SelectMany(property => features.Select(feature => (Property: property, Value: feature[property] ?? "")))
            .Where(alias => alias.Value.Length > 0)
            .Distinct();
        return new MergedRegion(new Region(Name.Exact(id), geometry, [.. aliases], origin) { Rows = rows }, problems);
    }

    /// <summary>Regions are merged on many threads, so each keeps its problems to be reported in order.</summary>
    private sealed record MergedRegion(Region Region, List<Problem> Problems);
}
