using System.Text.Json.Nodes;
using Inventory.Diagnostics;

namespace Inventory.Recipes;

/// <summary>A recipe with its keys checked and its defaults filled in. Nothing has been read from other files yet.</summary>
internal sealed record RecipeSettings
{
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

    public JsonObject Resolved { get; private init; } = [];

    public static RecipeSettings Read(Setting root, ProblemList problems, ISet<string>? asked = null)
    {
        if (root.Table!.GetValueOrDefault("format") is { Value: double and > Format } format)
            throw new InputException(
                format.Origin,
                $"This recipe has format {format.Value}, and this release reads up to format {Format}. Install a newer release."
            );
        var (settings, resolved) = Section.Read(root, "", problems, Read, asked);
        return settings with { Resolved = resolved };
    }

    /// <summary>With a scenario's steps after the recipe's own, and its factors to be tried first.</summary>
    public RecipeSettings Under(string? name, ProblemList problems)
    {
        if (name is null)
            return this;
        if (Scenarios.Find(s => s.Name == name) is { } scenario)
            return this with
            {
                Scenario = name,
                Steps = [.. Steps, .. scenario.Steps],
                Factors = Factors with { Overrides = scenario },
            };
        problems.Error(
            new Origin(OptionNames.Scenario),
            $"The recipe has no scenario {Wording.Quote(name)}. {Wording.Suggest(name, Scenarios.Select(s => s.Name))}"
        );
        return this;
    }

    private static RecipeSettings Read(Section s)
    {
        s.Require("format", "name", "year");
        s.Integer("format", 1, Format);

        // A recipe that only regrids other inventories needs no statistics of its own.
        bool own = s.Has("activity") || !s.Has("gridded");
        return new RecipeSettings
        {
            Origin = s.Origin,
            Name = s.Text("name") ?? "",
            Year = s.Integer("year", 1000, 3000) ?? 0,
            Pollutants = new(s.Texts("pollutants"), s.At("pollutants")),
            Tables = s.Inner("tables", TableSettings.Read),
            Regions = own || s.Has("regions") ? s.Inner("regions", RegionSettings.Read) : null,
            Activity = s.Inner("activity", a => ActivitySettings.Read(a, own)),
            Steps = [.. s.Inners("steps", StepSettings.Read).OfType<StepSettings>()],
            Factors = s.Inner("factors", f => FactorSettings.Read(f, own)),
            Grid = s.Inner("grid", GridSettings.Read),
            Proxies = s.Inners("proxies", ProxySettings.Read),
            Time = s.Inner("time", TimeSettings.Read),
            Height = s.Inner("height", HeightSettings.Read),
            Scenarios = s.Inner("scenarios", ScenarioSettings.Read),
            Correlated = s.Inner("uncertainty", CorrelationSettings.Read),
            Gridded = s.Inners("gridded", GriddedSettings.Read),
            Species = s.Inner("species", SpeciesSettings.Read),
            Cache = s.Flag("cache", true),
            Output = s.Inner("output", OutputSettings.Read),
            Check = s.Inner("check", CheckSettings.Read),
            Categories = new(s.Inner("categories", CategorySettings.Read), s.At("categories")),
        };
    }
}
