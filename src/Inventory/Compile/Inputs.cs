using Inventory.Analysis.Categories;
using Inventory.Chemistry;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Factors.Catalog;
using Inventory.Gridded;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Sources.Steps;
using Inventory.Space.Caching;
using Inventory.Space.Grids;
using Inventory.Space.Proxies;
using Inventory.Space.Regions;
using Inventory.Tables;
using Inventory.Time;

namespace Inventory.Compile;

/// <summary>
/// Everything that a recipe names, read and checked. Reading goes on past errors so that all are found at once;
/// a part that could not be read at all is null.
/// </summary>
internal sealed class Inputs
{
    private readonly Lazy<SpeciesTables> _species;

    public Inputs(Run run)
    {
        _species = new(() => new SpeciesTables(this, run));
        var problems = run.Problems;
        var recipe = run.Options.Year is { } year
            ? run.Recipe.With("year", $"{year}", new Origin(OptionNames.Year))
            : run.Recipe;
        Settings = RecipeSettings.Read(recipe.Root, problems).Under(run.Options.Scenario, problems);
        Pollutants = BuiltIn.Pollutants();
        Codes = new SectorCodes(Settings.Categories, problems);

        if (Settings.Regions is { File.Value.Length: > 0, Id.Value.Length: > 0 })
            Regions = problems.Try(() => RegionFile.Read(Settings.Regions, run.Files, run.Parallel, problems));
        Keys = new KeyReader(Regions is null ? null : new RegionNames(Regions, Settings.Regions!, problems));
        Tables = new TableReader(
            run.Files,
            new UnitParser(Pollutants, Settings.Tables.TonKg),
            problems,
            Settings.Tables.Dialect
        )
        {
            IsRegion = Keys.IsRegion,
        };
        Activity = ActivityTable.Read(Settings.Activity, Tables, Keys);
        Filling = new GapFilling(
            Settings.Activity.Fill.ConvertAll(rule => Enum.Parse<FillRule>(rule, ignoreCase: true)),
            Settings.Activity.Surrogate is { } series
                ? problems.Try(() => ActivityTable.ReadSurrogate(series, Tables, Keys))
                : null
        );

        // A control may name a pollutant that only the factors bring, but a fuel should keep the spelling that a step gives it.
        IStep? Step(StepSettings step) => problems.Try(() => StepTable.Read(step, Tables, Keys, Pollutants));
        var steps = Settings.Steps.ConvertAll(step => step.Kind == "control" ? null : Step(step));
        Factors = new FactorReader(run, Tables, Keys, Pollutants).Read(Settings.Factors);
        steps = [.. Settings.Steps.Zip(steps, (step, read) => step.Kind == "control" ? Step(step) : read)];
        Steps = steps.Contains(null) ? null : [.. steps.OfType<IStep>()];

        Grid = problems.Try(() => GridFile.Read(Settings.Grid, run.Files));
        Cache = new FootprintCache(
            Settings.Cache
                ? Path.Combine(Path.GetDirectoryName(Path.GetFullPath(run.StorePath + "."))!, ".inventory-cache")
                : null
        );
        Blends = new BlendReader(
            new ProxyFiles(run.Files, Tables, Regions ?? new RegionMap([]), Settings.Year),
            Cache,
            problems
        ).Of(Settings.Proxies, Activity.Select(a => a.Key.Sector).ToHashSet());
        Gridded = GriddedSources.Open(Settings, Pollutants, run);
        Timing = new Timing(
            Settings.Time,
            Settings.Year,
            Activity.Select(a => a.Key.Sector).Concat(Settings.Gridded.Select(g => Name.Of(g.Sector))).ToHashSet(),
            Tables,
            Keys
        );
    }

    public RecipeSettings Settings { get; }

    public Pollutants Pollutants { get; }

    public SectorCodes Codes { get; }

    public TableReader Tables { get; }

    public KeyReader Keys { get; }

    public RegionMap? Regions { get; }

    /// <summary>Of every year.</summary>
    public List<Activity> Activity { get; }

    public GapFilling Filling { get; }

    public List<IStep>? Steps { get; }

    public FactorChoice? Factors { get; }

    /// <summary>Read when first asked for.</summary>
    public SpeciesTables Species => _species.Value;

    public Grid? Grid { get; }

    public ILookup<Name, ProxyShare> Blends { get; }

    public List<GriddedSource> Gridded { get; }

    public Timing Timing { get; }

    /// <summary>It lies beside the store.</summary>
    public FootprintCache Cache { get; }

    /// <summary>The pollutants that the recipe asks for; null for all.</summary>
    public List<Pollutant>? Wanted(FactorChoice factors, ProblemList problems)
    {
        var (names, origin) = Settings.Pollutants;
        foreach (string name in names.Where(n => Pollutants.Find(n) is null))
            problems.Error(
                origin,
                $"{Wording.Quote(name)} is not a known pollutant, and no factor names it. {Wording.Suggest(name, factors.Candidates.Select(p => p.Name))}"
            );
        return names.Count == 0 ? null : [.. names.Select(Pollutants.Find).OfType<Pollutant>().Distinct()];
    }
}
