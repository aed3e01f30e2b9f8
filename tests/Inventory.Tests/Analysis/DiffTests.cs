namespace Inventory.Tests.Analysis;

public sealed class DiffTests : IDisposable
{
    private const string Stoves = "fuel,technology,pollutant,value,unit\ncoal,old,EC,4,g/kg\ncoal,new,EC,1,g/kg\n";

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    private RunDifference Diff(Action change, params string[] second)
    {
        _project.Build("--set", "output.formats=[]").Succeeded();
        change();
        _project.Build(["--set", "output.formats=[]", .. second]).Succeeded();
        File.Delete(_project.Path("activity.csv"));
        return new RunHistory(_project.Path("inventory.db")).Diff("previous", "latest");
    }

    private static void AssertParts(Change change, double activity, double steps, double factor) =>
        Assert.Equal(
            [activity, steps, factor],
            new[] { change.ActivityKg, change.StepsKg, change.FactorKg }.Select(kg => Math.Round(kg, 6) + 0.0)
        );

    /// <summary>10 × 1 × 2 becomes 20 × 3 × 5. Activity's part is 10 × (2 × (1·2 + 3·5) + 1·5 + 3·2) / 6 = 75, and so on.</summary>
    [Fact]
    public void Three_changes_at_once_get_their_Shapley_values_in_the_CSV_and_their_rows_are_named()
    {
        _project.WithStep("scale", "s.csv", "value\n1\n");
        var difference = Diff(() =>
            _project
                .With("activity.csv", Project.ActivityHeader + "A,2014,homes,coal,20,kt\n")
                .With("s.csv", "value\n3\n")
                .With("factors.csv", Project.FactorHeader + "coal,EC,5,g/kg\n")
        );
        Assert.Equal(
            [
                ("activity", "10 kt", "20 kt", "activity.csv, line 2"),
                ("step", "1", "3", "s.csv, line 2"),
                ("factor", "2 g/kg", "5 g/kg", "factors.csv, line 2"),
            ],
            difference.Inputs.Select(i => (i.Kind, i.Before, i.After, $"{i.Origin}"))
        );

        string table = Project
            .Run(
                "diff",
                "1",
                (string)_project.Json("out/run.json")["run_id"]!,
                "--store",
                _project.Path("inventory.db"),
                "--csv",
                _project.Path("d.csv")
            )
            .Succeeded()
            .Out;
        Assert.Matches(@"EC +all +20 t +300 t +\+280 t +1400% +steps \+110 t, factors \+95 t, activity \+75 t", table);
        Assert.Equal(
            ["A", "coal", 20e3, 300e3, 75e3, 110e3, 95e3, 0.0],
            Duck.Rows($"SELECT region, fuel, round(COLUMNS('_kg')::DOUBLE, 6) FROM '{_project.Path("d.csv")}'").Single()
        );
    }

    [Fact]
    public void A_new_stove_is_a_change_of_steps_under_the_fuel_of_the_activity_table()
    {
        _project.With("factors.csv", Stoves).WithStep("split", "s.csv", "to_technology,share\nold,1\n");
        AssertParts(
            Diff(() => _project.With("s.csv", "to_technology,share\nold,0.5\nnew,0.5\n")).Changes.Single(),
            0,
            -15_000,
            0
        );
    }

    [Fact]
    public void Sources_that_appear_vanish_or_become_NO_are_changes_of_activity()
    {
        _project.With("activity.csv", _project["activity.csv"] + "A,2014,shops,coal,2,kt\n");
        var changes = Diff(() =>
            _project.With("activity.csv", Project.ActivityHeader + "B,2014,homes,coal,1,kt\nA,2014,shops,coal,NO,kt\n")
        ).Changes;
        Assert.Equal(
            [("A", -20_000, 0), ("A", -4_000, 0), ("B", 2_000, 0)],
            changes.Select(c => (c.Region, c.ActivityKg, c.StepsKg + c.FactorKg))
        );
    }

    [Fact]
    public void The_same_fuel_in_another_unit_is_no_change_of_activity()
    {
        _project.WithFuels("coal,ncv,25,MJ/kg\n");
        AssertParts(
            Diff(() =>
                _project
                    .With("activity.csv", Project.ActivityHeader + "A,2014,homes,coal,250,TJ\n")
                    .With("factors.csv", Project.FactorHeader + "coal,EC,3,g/kg\n")
            )
                .Changes.Single(),
            0,
            0,
            10_000
        );
    }

    [Fact]
    public void A_calorific_value_that_converts_a_factor_counts_with_the_factor()
    {
        _project.WithFuels("coal,ncv,25,MJ/kg\n").With("factors.csv", Project.FactorHeader + "coal,EC,80,g/GJ\n");
        var difference = Diff(() => _project.With("fuels.csv", "fuel,property,value,unit\ncoal,ncv,20,MJ/kg\n"));
        AssertParts(difference.Changes.Single(), 0, 0, -4_000);
        Assert.Contains("ncv 20 MJ/kg (fuels.csv, line 2)", difference.Inputs.Single().After);
    }

    [Fact]
    public void A_control_counts_with_the_steps()
    {
        _project
            .With("c.csv", "efficiency,reach\n0.8,0.5\n")
            .Adding("[scenarios.filters]\nsteps = [{ control = \"c.csv\" }]");
        var difference = Diff(() => { }, "--scenario", "filters");
        AssertParts(difference.Changes.Single(), 0, -8_000, 0);
        Assert.Equal("filters", difference.After.Scenario);
    }

    [Theory]
    [InlineData("0.5")]
    [InlineData("0.0008")]
    public void A_new_proxy_moves_mass_and_changes_no_total(string resolution)
    {
        _project
            .Replacing("resolution = 0.5", $"resolution = {resolution}")
            .With("p.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ndx 0.5\ndy 1\n3 1\n");
        var difference = Diff(() => _project.Adding("[[proxies]]\nsectors = [\"homes\"]\nfile = \"p.asc\""));
        AssertParts(difference.Changes.Single(), 0, 0, 0);
        var map = difference.Map.Single();
        Assert.All([map.MovedKg, map.GainedKg, map.LostKg], kg => Near.Equal(5_000, kg, map.Block == 1 ? 1e-9 : 5e-3));
        Assert.Equal(resolution == "0.5" ? 1 : 4, map.Block);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_parts_add_up_to_the_change_of_the_totals_and_reverse_with_the_runs(int seed)
    {
        var random = new Random(seed);
        double Shuffle()
        {
            double share = random.Next(3) / 2.0;
            _project
                .With(
                    "activity.csv",
                    Project.ActivityHeader
                        + string.Concat(
                            Enumerable
                                .Range(0, 12)
                                .Where(i => i == 0 || random.Next(4) > 0)
                                .Select(i => $"{"AB"[i % 2]},2014,s{i / 2},coal,{random.Next(0, 99)},kt\n")
                        )
                )
                .With("s.csv", $"region,to_technology,share\n,old,{share}\n,new,{1 - share}\nB,new,1\n")
                .With("factors.csv", Stoves.Replace("4", $"{random.Next(9)}", StringComparison.Ordinal));
            return _project.Kg();
        }

        _project.WithStep("split", "s.csv", "");
        double before = Shuffle(),
            after = 0;
        var changes = Diff(() => after = Shuffle()).Changes;
        Assert.Equal(after - before, changes.Sum(c => c.ActivityKg + c.StepsKg + c.FactorKg), 1e-12 * (before + after));
        Assert.All(changes, c => Assert.Equal(c.AfterKg - c.BeforeKg, c.ActivityKg + c.StepsKg + c.FactorKg, 1e-9));
        Assert.All(changes.Zip(new RunHistory(_project.Path("inventory.db")).Diff("2", "1").Changes), pair =>
            Assert.Equal(pair.First.StepsKg, -pair.Second.StepsKg, 1e-9)
        );
    }

    [Fact]
    public void Runs_lists_and_shows_the_history_and_an_unknown_run_or_store_is_refused()
    {
        string store = _project.Path("inventory.db");
        Project.Run("runs", "--store", store).Refused("no such store");
        _project.Build().Succeeded();
        string id = (string)_project.Json("out/run.json")["run_id"]!;
        Assert.Matches($"1 +{id} +test +2014", Project.Run("runs", "--store", store).Succeeded().Out);
        Assert.Matches("homes +EC +20 t", Project.Run("runs", "show", id[^6..], "--store", store).Succeeded().Out);
        Project.Run("diff", "previous", "latest", "--store", store).Refused("no run \"previous\"");
        Project.Run("diff", "1", "1", "--store", store, "--csv", store).Refused("left alone");
    }
}
