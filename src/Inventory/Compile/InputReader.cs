using Inventory.Accounting;
using Inventory.Analysis.Categories;
using Inventory.Catalog;
using Inventory.Chemistry;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Files;
using Inventory.Gridded;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;
using Inventory.Sources.Steps;
using Inventory.Space.Caching;
using Inventory.Space.Grids;
using Inventory.Space.Proxies;
using Inventory.Space.Regions;
using Inventory.Store;
using Inventory.Tables;
using Inventory.Time;

namespace Inventory.Compile;

/// <summary>Reads all that a recipe names. It goes on past errors, so that one run finds them all.</summary>
internal sealed class InputReader
{
    private readonly ProblemList _problems;
    private readonly RecipeSettings _settings;
    private readonly string _storePath;
    private readonly Waiting _waiting;
    private readonly InputFiles _files;
    private readonly Pollutants _pollutants = BuiltIn.Pollutants();
    private readonly SectorCodes _codes;
    private readonly RegionMap _regions = new([]);
    private readonly KeyReader _keys = new(regions: null);
    private readonly TableReader _tables;

    /// <summary>Reads the recipe's keys and the boundaries, which every table's names are held against.</summary>
    private InputReader(RecipeDocument recipe, RunOptions options, Call call)
    {
        _problems = call.Problems;
        _storePath = options.Store ?? Path.Combine(recipe.Directory, StoreFile.DefaultName);
        _waiting = Waiting.Of(call);
        _files = new InputFiles(recipe.Directory);
        _files.Record(recipe.File);

        if (options.Year is { } year)
            recipe = recipe.With("year", $"{year}", new Origin(OptionNames.Year));
        _settings = RecipeSettings.Read(recipe.Root, _problems).Under(options.Scenario, _problems);
        _problems.Accepted = _settings.Accepted;
        _codes = new SectorCodes(_settings.Categories, _problems);

        var units = new UnitParser(_pollutants, _settings.Tables.TonKg);
        _tables = new TableReader(_files, units, _problems, _settings.Tables.Dialect)
        {
            IsRegion = text => _keys.IsRegion(text),
        };
        if (_settings.Regions is { } boundaries && ReadRegions(boundaries, call) is { } regions)
        {
            _regions = regions;
            _keys = new KeyReader(new RegionNames(regions, boundaries, _problems));
        }
    }

    /// <summary>A row that is wrong is left out and reported, so the call may have errors all the same.</summary>
    /// <exception cref="InputException">A part could not be read at all.</exception>
    public static Inputs Read(RecipeDocument recipe, RunOptions options, Call call) =>
        new InputReader(recipe, options, call).Read();

    private Inputs Read()
    {
        var statistics = Statistics.Read(_settings.Activity, _settings.Gridded.Count > 0, _tables, _keys);
        var method = ReadStepsAndFactors();

        var grid = ReadGrid();
        var cache = new FootprintCache(_settings.Cache ? CacheFolder() : null);
        var proxies = new ProxyFiles(_files, _tables, _regions, _settings.Year);
        var blends = new BlendReader(proxies, cache, _problems).Of(_settings.Proxies);
        var griddedReader = new GriddedReader(_files, _keys, _pollutants, _settings.Year, _tables.Account, _problems);
        var gridded = griddedReader.Read(_settings.Gridded);
        var timing = new TimingReader(_tables, _keys).Read(_settings.Time, _settings.Year);
        if (method is not null)
            method = method with { Wanted = WantedPollutants(method.Factors) };
        var species = new SpeciesReader(_pollutants, _files, _tables, _keys).Read(_settings.Species);

        if (method is null || grid is null)
            throw FailureWithLaterProblems(statistics, method, timing);

        return new Inputs
        {
            Settings = _settings,
            Files = _files,
            Tables = _tables,
            StorePath = _storePath,
            Pollutants = _pollutants,
            Codes = _codes,
            Statistics = statistics,
            Method = method,
            StepVariants = StepVariants.Of(_settings, method.Steps.Steps, QuietStepTable),
            GroupsOf = _keys.GroupsOf,
            Gridded = gridded,
            Regions = _regions,
            Grid = grid,
            Blends = blends,
            Cache = cache,
            Timing = timing,
            Species = species,
        };
    }

    /// <summary>Null if the recipe lacks their file or id, or if they could not be read.</summary>
    private RegionMap? ReadRegions(RegionSettings boundaries, Call call)
    {
        if (boundaries is not { File.Value.Length: > 0, Id.Value.Length: > 0 })
            return null;

        return _problems.Try(() => RegionFile.Read(boundaries, _files, _tables.Account, call.Parallel, _problems));
    }

    /// <summary>A model's file is one row of the account: the grid that the recipe takes from it.</summary>
    private Grid? ReadGrid()
    {
        var settings = _settings.Grid;
        if ((settings.GridDesc ?? settings.Wrf) is { } file)
            _tables.Account.Open(number => new InputAccount(number, file)).Add(line: 0).Claim(RowUse.Used);

        return _problems.Try(() => GridFile.Read(settings, _files));
    }

    /// <summary>Null if the table of a step or of factors could not be read at all.</summary>
    private LedgerMethod? ReadStepsAndFactors()
    {
        var table = new StepTable(_tables, _keys, _pollutants);
        var steps = new IStep?[_settings.Steps.Count];
        void ReadSteps(Func<StepSettings, bool> which)
        {
            foreach (var (i, step) in _settings.Steps.Index().Where(indexed => which(indexed.Item)))
                steps[i] = _problems.Try(() => table.Read(step));
        }

        // Splits and scales are read before the factors, so that a fuel keeps the spelling that a step gives it.
        // Controls are read after them, since a control may name a pollutant that only factors bring.
        ReadSteps(step => step.Kind != "control");
        var catalog = new FactorCatalog(_tables, _keys, _pollutants, _files, _storePath) { Waiting = _waiting };
        var factors = new FactorReader(catalog).Read(_settings.Factors);
        ReadSteps(step => step.Kind == "control");

        if (factors is null || steps.Contains(null))
            return null;

        var chain = new StepChain([.. steps.OfType<IStep>()], _settings.Activity.PointsIncluded);
        return new LedgerMethod(chain, factors, Wanted: null);
    }

    /// <summary>Null for all. Gridded inventories may bring pollutants too, so this is asked after them.</summary>
    private List<Pollutant>? WantedPollutants(FactorTables factors)
    {
        var (names, origin) = _settings.Pollutants;
        foreach (string unknown in names.Where(name => _pollutants.Find(name) is null))
        {
            _problems.Error(
                origin,
                $"{Wording.Quote(unknown)} is not a known pollutant, and no factor names it. "
                    + Wording.Suggest(unknown, factors.Pollutants.Select(pollutant => pollutant.Name))
            );
        }
        return names.Count == 0 ? null : [.. names.Select(_pollutants.Find).OfType<Pollutant>().Distinct()];
    }

    /// <summary>One whose files and problems are kept apart from the run's.</summary>
    private StepTable QuietStepTable()
    {
        var ignored = new ProblemList();
        var names = _settings.Regions is { } boundaries ? new RegionNames(_regions, boundaries, ignored) : null;
        return new StepTable(_tables.For(_files.Apart(), ignored), new KeyReader(names), _pollutants);
    }

    private string CacheFolder()
    {
        // The dot keeps a blank path, which the store refuses in its own words, from failing here.
        string store = Path.GetFullPath(_storePath + ".");
        return Path.Combine(Path.GetDirectoryName(store) ?? store, ".inventory-cache");
    }

    /// <summary>Tries the parts that were read, so that their problems are reported in the same run.</summary>
    private InputException FailureWithLaterProblems(Statistics statistics, LedgerMethod? method, Timing timing)
    {
        var activity = statistics.OfYear(_settings.Year, _problems);
        _problems.Try(() => method?.LedgerOf(activity, given: [], _problems));
        timing.Check(activity.Used.Select(row => row.Key), _problems);
        return _problems.Failure();
    }
}
