using System.Security.Cryptography;
using System.Text.Json.Nodes;

namespace Inventory.Tests;

/// <summary>
/// The recipe, store and baseline of release 0.1.0, opened with today's code. The expected values follow from this:
/// <code>
///                       tonnes burnt in run          g/kg
///                       1 (2020)  2 (2021)  3 (boilers)   EC    OC   SO2
/// West, simple stoves      75        90         0          4     6    10
/// West, boilers            25        30     30 + 72        2     1    10
/// East, wood              200       300       300          1     3    0.2   OC is 2 in run 3
/// East, kilns by area      40        40        40          1     2    10    the filters let 0.75 through
/// East, one kiln           40        60        60          1     2    10    likewise
/// </code>
/// PM2.5 is EC + 1.5 × OC, and ships add 2 × 100 kg of SO2. Half of East's area and villagers lie beyond the grid.
/// </summary>
public sealed class ReleasedFormatsTests : IDisposable
{
    private const double Filtered = 1 - (0.5 * 0.5);

    private readonly Project _project = Project.From("tests/cases/released/0.1.0");

    private string Store => _project.Path("store.db");

    private RunHistory History => new(Store);

    public void Dispose() => _project.Dispose();

    /// <summary>A run, a pollutant, and its kg from West's homes, East's homes, the kilns and the ships.</summary>
    public static TheoryData<int, string, double, double, double, double> Emissions =>
        new()
        {
            { 1, "EC", (75 * 4) + (25 * 2), 200 * 1, 80 * 1 * Filtered, 0 },
            { 1, "OC", (75 * 6) + (25 * 1), 200 * 3, 80 * 2 * Filtered, 0 },
            { 1, "PM2.5", (75 * 13) + (25 * 3.5), 200 * 5.5, 80 * 4 * Filtered, 0 },
            { 1, "SO2", 100 * 10, 200 * 0.2, 80 * 10 * Filtered, 200 },
            { 2, "EC", (90 * 4) + (30 * 2), 300 * 1, 100 * 1 * Filtered, 0 },
            { 2, "OC", (90 * 6) + (30 * 1), 300 * 3, 100 * 2 * Filtered, 0 },
            { 2, "PM2.5", (90 * 13) + (30 * 3.5), 300 * 5.5, 100 * 4 * Filtered, 0 },
            { 2, "SO2", 120 * 10, 300 * 0.2, 100 * 10 * Filtered, 200 },
            { 3, "EC", 102 * 2, 300 * 1, 100 * 1 * Filtered, 0 },
            { 3, "OC", 102 * 1, 300 * 2, 100 * 2 * Filtered, 0 },
            { 3, "PM2.5", 102 * 3.5, 300 * 4, 100 * 4 * Filtered, 0 },
            { 3, "SO2", 102 * 10, 300 * 0.2, 100 * 10 * Filtered, 200 },
        };

    [Fact]
    public void The_store_lists_its_three_runs()
    {
        RunInfo[] expected =
        [
            new("20261221-025743-9d9470", 1, "released", 2020, "", StartedAtSecond(43), "0.1.0"),
            new("20261221-025745-31918d", 2, "released", 2021, "", StartedAtSecond(45), "0.1.0"),
            new("20261221-025746-3fdb95", 3, "released", 2021, "boilers", StartedAtSecond(46), "0.1.0"),
        ];

        Assert.Equal(expected, History.Runs());
    }

    [Theory]
    [InlineData("1", 2020, 13, 1)]
    [InlineData("2", 2021, 13, 2)]
    [InlineData("3", 2021, 15, 2)]
    public void A_stored_run_has_its_recipe_warnings_and_hashes(string run, int year, int inputs, int warnings)
    {
        var details = History.Details(run);

        Assert.Equal(year, (int?)JsonNode.Parse(details.Recipe)?["year"]);
        Assert.Equal(warnings, details.Warnings.Count);
        Assert.Contains(details.Warnings, text => text.Contains("E fall beyond the grid", StringComparison.Ordinal));
        Assert.Equal(inputs, details.Inputs.Count);
        Assert.All(details.Inputs.Keys.Except(["field-study@1"]), file =>
            Assert.Equal(Sha256(file), details.Inputs[file])
        );
    }

    [Theory]
    [MemberData(nameof(Emissions))]
    public void A_stored_run_has_its_balance(
        int run,
        string pollutant,
        double west,
        double east,
        double kilns,
        double ships
    )
    {
        var balance = History.Details($"{run}").Balance.Where(line => line.Pollutant == pollutant).ToList();
        double kilnTonnes = run == 1 ? 80 : 100;

        AssertBalance(balance, "homes", west + east, outsideKg: east / 2);
        AssertBalance(balance, "kilns", kilns, outsideKg: kilns * 40 / kilnTonnes / 2);
        Near.Equal(ships, balance.Where(line => line.Sector == "ships").Sum(line => line.GriddedKg));
    }

    [Theory]
    [MemberData(nameof(Emissions))]
    public void Every_stored_source_is_the_product_of_its_rows(
        int run,
        string pollutant,
        double west,
        double east,
        double kilns,
        double ships
    )
    {
        var chains = History.Explain($"{run}", new Question(pollutant)).Chains;

        Near.Equal(west, chains.Where(c => c is { Region: "W", Sector: "homes" }).Sum(c => c.Kg));
        Near.Equal(east, chains.Where(c => c is { Region: "E", Sector: "homes" }).Sum(c => c.Kg));
        Near.Equal(kilns, chains.Where(c => c.Sector == "kilns").Sum(c => c.Kg));
        Near.Equal(ships, chains.Where(c => c.Sector == "ships").Sum(c => c.Kg));
        Assert.Equal("NO", chains.Single(c => c is { Region: "W", Sector: "kilns" }).Notation);
        Assert.All(chains.Where(c => c.Kg is not null), chain => Near.Equal(ProductOfLinks(chain), chain.Kg));
    }

    [Theory]
    [MemberData(nameof(Emissions))]
    public void The_view_of_totals_answers_a_users_own_query(
        int run,
        string pollutant,
        double west,
        double east,
        double kilns,
        double ships
    )
    {
        string id = History.Details($"{run}").Info.RunId;
        string query = $"SELECT sum(emission_kg) FROM totals WHERE run_id = '{id}' AND pollutant = '{pollutant}'";

        Near.Equal(west + east + kilns + ships, (double?)Stored.Sql(Store, query));
    }

    [Fact]
    public void A_stored_chain_names_the_line_of_each_row()
    {
        var chain = History.Explain("3", new Question("EC") { Region = "West", Sector = "homes" }).Chains[0];

        Assert.Equal(
            [
                ("activity", "activity.csv", 2),
                ("split", "stoves.csv", 2),
                ("split", "swap.csv", 2),
                ("factor", "factors.csv", 4),
            ],
            chain.Links.Select(link => (link.Kind, link.Origin.File, link.Origin.Line))
        );
        Assert.All(chain.Links, link => Assert.Equal("invented", link.Citation));
        Near.Equal(120 * 0.75 * 0.8 * 2, chain.Kg);
    }

    /// <summary>Homes go 0.8 by villagers and 0.2 by area, of which each cell has a quarter.</summary>
    [Theory]
    [InlineData(0.25, -0.25, (1200 * ((0.8 * 0.75) + 0.05)) + (2 * 30))]
    [InlineData(0.75, -0.25, (1200 * 0.05) + (2 * 40))]
    [InlineData(1.25, -0.25, (60 * ((0.8 * 0.5) + 0.05)) + (300 / 4))]
    [InlineData(0.25, 0.25, (1200 * 0.05) + (2 * 10))]
    [InlineData(0.75, 0.25, (1200 * ((0.8 * 0.25) + 0.05)) + (2 * 20))]
    [InlineData(1.25, 0.25, (60 * 0.05) + (300 / 4) + 450)]
    public void The_stored_map_and_a_new_one_have_the_SO2_of_each_cell(double lon, double lat, double kg)
    {
        var question = new Question("SO2") { Place = (lon, lat) };

        Near.Equal(kg, History.Explain("2", question).Kg, 1e-9);
        Near.Equal(kg, Compile(run: 2).Explain(question).Kg, 1e-9);
    }

    [Fact]
    public void Two_stored_years_differ_by_their_activity()
    {
        var difference = History.Diff("1", "2");

        AssertCauses(difference, "EC", activityKg: (20 * 3.5) + 100 + (20 * Filtered), stepsKg: 0, factorKg: 0);
        Assert.Contains(difference.Inputs, row => row is { Before: "400 households", After: "600 households" });

        // Half of the 100 kg more from wood falls beyond the grid.
        Near.Equal(70 + 50 + 15, difference.Map.Single(map => map.Pollutant == "EC").GainedKg, 1e-9);
    }

    [Fact]
    public void The_stored_scenario_differs_by_its_step_and_its_factor()
    {
        var difference = History.Diff("2", "3");

        AssertCauses(difference, "OC", activityKg: 0, stepsKg: (72 * 1) - (90 * 6), factorKg: 300 * (2 - 3));
        Assert.Contains(difference.Inputs, row => row is { Kind: "step", Origin.File: "swap.csv" });
        Assert.Contains(difference.Inputs, row => row is { Kind: "factor", Before: "3 g/kg", After: "2 g/kg" });
    }

    [Fact]
    public void Both_versions_of_the_imported_set_keep_their_rows()
    {
        var firstRows = ImportedRows("field-study@1");
        var woodOc = firstRows.Single(row => row is { Fuel: "wood", Pollutant: "OC" });
        var woodSo2 = firstRows.Single(row => row.Pollutant == "SO2");

        Assert.Equal([0.5, 1.5, 3, 0.2, 1, 2, null], firstRows.Select(row => row.Value));
        Assert.Equal(["first", "second"], firstRows.Take(2).Select(row => row.Sample));
        Assert.Equal((0.5, 4, "as-received", "TOR"), (woodOc.Sd, woodOc.N, woodOc.Basis, woodOc.Method));
        Assert.Equal(("B", "NP", "dry season, open fire"), (woodOc.Rating, woodOc.Country, woodOc.Note));
        Assert.Equal((0.1, 0.4), (woodSo2.Low, woodSo2.High));
        Assert.Equal(("kiln", "kg/t"), (firstRows[4].Technology, firstRows[4].Unit));
        Assert.Equal(("BDL", false), (firstRows[6].Notation, firstRows[6].Use));
        Assert.Equal(9, Assert.Single(ImportedRows("field-study@2")).Value);

        var first = new FactorLibrary(Store).Sets().Single(set => set.Name == "field-study@1");
        Assert.Contains(Sha256("field-study.csv"), first.Citation);
    }

    [Theory]
    [MemberData(nameof(Emissions))]
    public void The_recipe_gives_its_totals(
        int run,
        string pollutant,
        double west,
        double east,
        double kilns,
        double ships
    )
    {
        var totals = Compile(run).Totals().Where(total => total.Pollutant == pollutant).ToList();

        Near.Equal(west, totals.Where(t => t is { Region: "W", Sector: "homes" }).Sum(t => t.EmissionKg));
        Near.Equal(east, totals.Where(t => t is { Region: "E", Sector: "homes" }).Sum(t => t.EmissionKg));
        Near.Equal(kilns, totals.Where(t => t.Sector == "kilns").Sum(t => t.EmissionKg));
        Near.Equal(ships, totals.Where(t => t.Sector == "ships").Sum(t => t.EmissionKg));
    }

    [Fact]
    public void The_recipe_still_serves_for_categories_and_for_an_export()
    {
        string categories = Run("categories", "--by", "nfr").Out;
        var export = Run("export", "--model", "hemco", "--out", _project.Path("hemco"), "--frequency", "monthly");

        Assert.All(["1A4bi", "1A2f", "1A3dii"], code => Assert.Contains(code, categories));
        Assert.Contains("BCPI", export.Out);
    }

    [Fact]
    public void A_new_build_of_the_same_inputs_joins_the_old_runs_and_differs_in_nothing()
    {
        var oldRuns = History.Runs();

        Run("build", "--out", _project.Path("out"));

        Assert.Equal(oldRuns, History.Runs().SkipLast(1));
        var difference = History.Diff("2", "latest");
        Assert.Equal(4, difference.After.Number);
        Assert.Empty(difference.Inputs);
        Assert.All(difference.Pollutants, pollutant => AssertCauses(difference, pollutant, 0, 0, 0));
        Assert.Equal(4, difference.Map.Count);
        Assert.All(difference.Map, map => Assert.Equal(0, map.GainedKg + map.LostKg, 1e-6));
    }

    [Fact]
    public void A_new_build_with_the_later_set_differs_from_an_old_run_by_that_factor()
    {
        Run("build", "--out", _project.Path("out"), "--set", "factors.library=['field-study@2', 'field-study@1']");

        AssertCauses(History.Diff("2", "latest"), "EC", activityKg: 0, stepsKg: 0, factorKg: 300 * (9 - 1));
    }

    [Fact]
    public void The_baseline_passes_its_own_year_and_catches_a_change()
    {
        string baseline = _project.Path("baseline.json");
        Assert.Empty(Compile(run: 2).Check(baseline).Drifts);

        _project["wood-use.csv"] = "fuel,value,unit\nwood,550,kg/household\n";

        var drifts = Compile(run: 2).Check(baseline).Drifts;
        Assert.Contains(drifts, drift => drift is { Region: "E", Pollutant: "EC", Before: "300 kg", After: "330 kg" });
    }

    private static DateTimeOffset StartedAtSecond(int second) => new(2026, 12, 21, 2, 57, second, TimeSpan.Zero);

    private static double ProductOfLinks(Chain chain) =>
        chain.Links.Aggregate(1.0, (product, link) => product * (link.Multiplier ?? double.NaN));

    private static void AssertBalance(List<BalanceLine> balance, string sector, double totalKg, double outsideKg)
    {
        var line = balance.Single(line => line.Sector == sector);
        Near.Equal(totalKg, line.TotalKg);
        Near.Equal(totalKg - outsideKg, line.GriddedKg);
        Near.Equal(outsideKg, line.OutsideKg);
    }

    private static void AssertCauses(
        RunDifference difference,
        string pollutant,
        double activityKg,
        double stepsKg,
        double factorKg
    )
    {
        var change = difference.Summary(bySector: false).Single(change => change.Pollutant == pollutant);
        Assert.Equal(activityKg, change.ActivityKg, 1e-9);
        Assert.Equal(stepsKg, change.StepsKg, 1e-9);
        Assert.Equal(factorKg, change.FactorKg, 1e-9);
    }

    /// <summary>Works out afresh what the stored run of this number was built from.</summary>
    private EmissionInventory Compile(int run)
    {
        var options = new RunOptions
        {
            Year = run == 1 ? 2020 : null,
            Scenario = run == 3 ? "boilers" : null,
            Store = Store,
        };
        return EmissionInventory.Compile(Recipe.Load(_project.RecipePath), options);
    }

    private Outcome Run(string command, params string[] options) =>
        Project.Run([command, _project.RecipePath, "--store", Store, .. options]).Succeeded();

    private IReadOnlyList<FactorRow> ImportedRows(string set) =>
        new FactorLibrary(Store).Rows(new FactorFilter { Sets = [set] });

    private string Sha256(string file) =>
        Convert.ToHexStringLower(SHA256.HashData(File.ReadAllBytes(_project.Path(file))));
}
