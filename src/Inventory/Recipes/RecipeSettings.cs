using System.Text.Json.Nodes;
using Inventory.Diagnostics;

namespace Inventory.Recipes;

/// <summary>
/// A recipe with its keys checked and its defaults filled in. Nothing has been read from other files yet.
/// </summary>
internal sealed record RecipeSettings
{
    /// <summary>The newest format of recipes that this release reads.</summary>
    public const int Format = 1;

    public required Origin Origin { get; init; }

    public required string Name { get; init; }

    public required int Year { get; init; }

    /// <summary>Empty for every pollutant that has a factor.</summary>
    public required Located<List<string>> Pollutants { get; init; }

    public required TableSettings Tables { get; init; }

    public required RegionSettings? Regions { get; init; }

    public required ActivitySettings Activity { get; init; }

    public required List<StepSettings> Steps { get; init; }

    public required FactorSettings Factors { get; init; }

    public required GridSettings Grid { get; init; }

    public required List<ProxySettings> Proxies { get; init; }

    public required TimeSettings Time { get; init; }

    public required HeightSettings Height { get; init; }

    public required List<ScenarioSettings> Scenarios { get; init; }

    /// <summary>The one that was applied; empty for none.</summary>
    public string Scenario { get; private init; } = "";

    public required List<CorrelationSettings> Correlated { get; init; }

    public required List<GriddedSettings> Gridded { get; init; }

    public required SpeciesSettings Species { get; init; }

    /// <summary>Whether costly footprints are kept for the next run.</summary>
    public required bool Cache { get; init; }

    public required OutputSettings Output { get; init; }

    public required CheckSettings Check { get; init; }

    public required Located<List<CategorySettings>> Categories { get; init; }

    /// <summary>The reason for each code of warning that is accepted.</summary>
    public required Dictionary<string, string> Accepted { get; init; }

    /// <summary>Every value that was read, defaults included.</summary>
    public JsonObject Resolved { get; private init; } = [];

    public static RecipeSettings Read(Setting root, ProblemList problems, ISet<string>? asked = null)
    {
        RefuseNewerFormat(root);
        return Section.Root(root, problems, asked).Read(Read);
    }

    /// <summary>With a scenario's steps after the recipe's own, and its factors to be tried first.</summary>
    public RecipeSettings Under(string? name, ProblemList problems)
    {
        if (name is null)
            return this;

        if (Scenarios.Find(s => s.Name == name) is not { } scenario)
        {
            string suggestion = Wording.Suggest(name, Scenarios.Select(s => s.Name));
            problems.Error(
                new Origin(OptionNames.Scenario),
                $"The recipe has no scenario {Wording.Quote(name)}. {suggestion}"
            );
            return this;
        }

        return this with
        {
            Scenario = name,
            Steps = [.. Steps, .. scenario.Steps],
            Factors = Factors with { Scenario = scenario },
        };
    }

    /// <summary>Before any key is read, since those of a newer format would only be called unknown.</summary>
    private static void RefuseNewerFormat(Setting root)
    {
        if (root.AsTable().GetValueOrDefault("format") is { Value: double and > Format } format)
        {
            throw new InputException(
                format.Origin,
                $"This recipe has format {format.Value}, and this release reads up to format {Format}. "
                    + "Install a newer release."
            );
        }
    }

    private static RecipeSettings Read(Section section)
    {
        section.Require("format", "name", "year");
        section.Integer("format", 1, Format);

        // A recipe that only regrids other inventories needs no statistics of its own.
        bool needsStatistics = section.Has("activity") || !section.Has("gridded");
        return new RecipeSettings
        {
            Origin = section.Origin,
            Name = section.Text("name") ?? "",
            Year = section.Integer("year", 1000, 3000) ?? 0,
            Pollutants = section.LocatedTexts("pollutants"),
            Tables = section.Inner("tables", TableSettings.Read),
            Regions = needsStatistics || section.Has("regions") ? section.Inner("regions", RegionSettings.Read) : null,
            Activity = section.Inner("activity", activity => ActivitySettings.Read(activity, needsStatistics)),
            Steps = StepSettings.ReadList(section, "steps"),
            Factors = section.Inner("factors", factors => FactorSettings.Read(factors, needsStatistics)),
            Grid = section.Inner("grid", GridSettings.Read),
            Proxies = section.Inners("proxies", ProxySettings.Read),
            Time = section.Inner("time", TimeSettings.Read),
            Height = section.Inner("height", HeightSettings.Read),
            Scenarios = section.Inner("scenarios", ScenarioSettings.Read),
            Correlated = section.Inner("uncertainty", CorrelationSettings.Read),
            Gridded = section.Inners("gridded", GriddedSettings.Read),
            Species = section.Inner("species", SpeciesSettings.Read),
            Cache = section.Flag("cache", fallback: true),
            Output = section.Inner("output", OutputSettings.Read),
            Check = section.Inner("check", CheckSettings.Read),
            Categories = new(section.Inner("categories", CategorySettings.Read), section.At("categories")),
            Accepted = section.Inner("warnings", WarningSettings.Read),
            Resolved = section.Resolved,
        };
    }
}
