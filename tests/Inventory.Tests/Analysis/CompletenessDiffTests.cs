namespace Inventory.Tests.Analysis;

/// <summary>Old kilns have no SO2 factor. Zigzag kilns emit 10 g/kg and shaft kilns 4.</summary>
public sealed class CompletenessDiffTests : IDisposable
{
    private const string Rows = "region,year,sector,fuel,technology,value,unit\n";
    private const string Factors = "fuel,technology,pollutant,value,unit\ncoal,,EC,1,g/kg\n";
    private const string Sulphur = "coal,zigzag,SO2,10,g/kg\ncoal,shaft,SO2,4,g/kg\n";
    private const string Shares = "to_technology,share\n";

    private readonly Project _project = new Project().With("factors.csv", Factors + Sulphur);

    private string Store => _project.Path("inventory.db");

    public void Dispose() => _project.Dispose();

    [Fact]
    public void Fuel_that_moves_to_a_kiln_with_a_factor_was_not_estimated_before()
    {
        Activity("A,2014,kilns,coal,old,900,kt\nA,2014,kilns,coal,zigzag,100,kt\n").Build().Succeeded();
        _project.WithStep("split", "s.csv", "technology,to_technology,share\nold,zigzag,1\n").Build().Succeeded();

        AssertCauses("SO2", completeness: 9e6);
        Assert.Matches(
            @"SO2 +all +1 Gg \(partial\) +10 Gg +\+9 Gg +not comparable +not estimated before \+9 Gg\n",
            Project.Run("diff", "1", "2", "--store", Store, "--csv", _project.Path("d.csv")).Succeeded().Out
        );
        Assert.Contains("A,kilns,coal,SO2,1000000,10000000,0,0,0,9000000,,,true,false\n", _project["d.csv"]);
        Assert.Contains("no longer estimated -9 Gg", Project.Run("diff", "2", "1", "--store", Store).Out);
    }

    /// <summary>
    /// Of 10 kt and then 20, the old kilns' 0.3 goes to zigzag: 20 × 0.3 × 10 = 60 t.
    /// The zigzag 0.2 and the shaft 0.3 that both runs estimate give 3.2 g/kg, so the 10 kt more add 32 t.
    /// </summary>
    [Fact]
    public void What_both_runs_estimate_still_changes_with_its_activity()
    {
        _project.WithStep("split", "s.csv", Shares + "old,0.5\nzigzag,0.2\nshaft,0.3\n").Build().Succeeded();
        Activity("A,2014,homes,coal,,20,kt\n").With("s.csv", Shares + "old,20%\nzigzag,50%\nshaft,30%\n");
        _project.Build().Succeeded();

        AssertCauses("SO2", completeness: 60e3, activity: 32e3);
    }

    /// <summary>Zigzag gains 0.5: 0.3 from old kilns (30 t), and 0.2 from shafts (20 t less 8 t).</summary>
    [Fact]
    public void A_share_from_an_estimated_kiln_is_still_a_change_of_steps()
    {
        _project.WithStep("split", "s.csv", Shares + "old,0.3\nshaft,0.7\n").Build().Succeeded();
        _project.With("s.csv", Shares + "zigzag,0.5\nshaft,0.5\n").Build().Succeeded();

        AssertCauses("SO2", completeness: 30e3, steps: 12e3);
    }

    [Fact]
    public void One_factor_that_comes_and_one_that_goes_are_no_change_of_factors_or_steps()
    {
        _project.WithStep("split", "s.csv", Shares + "zigzag,0.5\nshaft,0.5\n");
        _project.With("factors.csv", Factors + "coal,shaft,SO2,4,g/kg\n").Build().Succeeded();
        _project.With("factors.csv", Factors + "coal,zigzag,SO2,10,g/kg\n").Build().Succeeded();

        AssertCauses("SO2", completeness: 50e3 - 20e3);
    }

    [Theory]
    [InlineData("B,2015,homes,coal,,NE,kt\n")]
    [InlineData("B,2015,homes,coal,,C,kt\n")]
    [InlineData("")]
    public void A_region_that_is_late_with_its_figures_has_not_cut_its_emissions(string late)
    {
        Activity("A,2014,homes,coal,,10,kt\nB,2014,homes,coal,,5,kt\nA,2015,homes,coal,,11,kt\n" + late);
        _project.Build().Succeeded();
        _project.Build("--year", "2015").Succeeded();

        AssertCauses("EC", completeness: -5e3, activity: 1e3);
        var json = Project.Run("diff", "1", "2", "--store", Store, "--json").Result;
        Assert.True((bool?)json["pollutants"]?[0]?["after_partial"]);
        Assert.Equal(late.Contains(",C,") ? "C" : "NE", (string?)json["changes"]?[1]?["after_notation"]);
    }

    [Fact]
    public void A_breakdown_in_place_of_a_row_of_NE_was_not_estimated_before()
    {
        const string Known = "A,2014,homes,coal,shaft,1,kt\n";
        Activity(Known + "A,2014,homes,coal,,NE,kt\n").Build().Succeeded();
        Activity(Known + "A,2014,homes,coal,zigzag,6,kt\n").Build().Succeeded();

        AssertCauses("EC", completeness: 6e3);
    }

    [Fact]
    public void A_whole_that_becomes_parts_of_which_one_is_NE_has_no_new_activity()
    {
        Activity("A,2014,homes,coal,,100,t\n").Build().Succeeded();
        Activity("A,2014,homes,coal,shaft,60,t\nA,2014,homes,coal,zigzag,NE,t\n").Build().Succeeded();

        AssertCauses("EC", completeness: -40);
    }

    [Fact]
    public void A_new_plant_is_activity_though_another_that_was_NE_has_closed()
    {
        const string Known = "shaft,100,t,0.2,0.2,P1";
        Kilns(Known, "shaft,NE,t,0.7,0.7,P2").Build().Succeeded();
        Kilns(Known, "shaft,NO,t,0.7,0.7,P2", "shaft,50,t,0.7,0.3,P3").Build().Succeeded();

        AssertCauses("EC", activity: 50);
    }

    [Fact]
    public void A_plant_that_is_converted_to_a_kiln_with_a_factor_was_not_estimated_before()
    {
        const string Known = "zigzag,100,t,0.2,0.2,K2";
        Kilns(Known, "old,900,t,0.1,0.1,K1").Build().Succeeded();
        Kilns(Known, "zigzag,900,t,0.1,0.1,K1").Build().Succeeded();

        AssertCauses("SO2", completeness: 9000);
    }

    [Fact]
    public void An_included_plant_that_becomes_known_changes_no_total()
    {
        const string Total = "shaft,1000,t,,,";
        Kilns(Total, "shaft,NE,t,0.7,0.7,P2").WithActivityKey("points = \"included\"").Build().Succeeded();
        Assert.Empty(_project.Compile().Gaps());
        Kilns(Total, "shaft,200,t,0.7,0.7,P2").Build().Succeeded();

        AssertCauses("EC");
    }

    [Fact]
    public void A_scale_that_becomes_NE_is_no_change_of_steps()
    {
        _project.WithStep("split", "s.csv", Shares + "zigzag,0.6\nshaft,0.4\n");
        _project.WithStep("scale", "k.csv", "technology,value\nzigzag,2\nshaft,3\n").Build().Succeeded();
        _project.With("k.csv", "technology,value\nzigzag,2\nshaft,NE\n").Build().Succeeded();

        AssertCauses("EC", completeness: -10e3 * 0.4 * 3);
    }

    [Fact]
    public void A_pollutant_that_only_one_run_has_is_NE_in_the_other()
    {
        _project.With("factors.csv", Factors).Build().Succeeded();
        _project.With("factors.csv", Factors + "coal,,CO,50,g/kg\n").Build().Succeeded();

        AssertCauses("CO", completeness: 500e3);
        Assert.Matches("CO +all +NE +500 t", Project.Run("diff", "1", "2", "--store", Store).Out);
    }

    [Fact]
    public void A_factor_that_was_not_applicable_is_a_change_of_factor()
    {
        _project.With("factors.csv", Factors + "coal,,CO,NA,g/kg\n").Build().Succeeded();
        _project.With("factors.csv", Factors + "coal,,CO,50,g/kg\n").Build().Succeeded();

        AssertCauses("CO", factor: 500e3);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void The_causes_add_up_whatever_is_missing(int seed)
    {
        var random = new Random(seed);
        string Value() => random.GetItems(["NE", "C", "NO", "0", "3", "7", "20", "41", "55"], 1)[0];
        string[] kilns = ["old", "zigzag", "shaft"];
        double Shuffle()
        {
            var rows = Enumerable.Range(0, 12).Select(i => $"{"AB"[i % 2]},2014,s{i / 2},coal,,{Value()},kt\n");
            var factors = kilns.Select(kiln =>
                $"coal,{kiln},SO2,{random.GetItems(["NE", "NA", "2", "5"], 1)[0]},g/kg\n"
            );
            double[] shares = [0, 0.3, 0.7];
            random.Shuffle(shares);

            Activity(string.Concat(rows) + "A,2014,other,coal,tunnel,1,kt\n");
            _project.With("s.csv", "technology," + Shares + string.Concat(kilns.Zip(shares, (k, s) => $",{k},{s}\n")));
            _project["s.csv"] += "tunnel,tunnel,1\n";
            _project.With("factors.csv", Factors + "coal,tunnel,SO2,1,g/kg\n" + string.Concat(factors));
            _project.Build("--set", "output.formats=[]").Succeeded();
            return _project.Kg("SO2");
        }

        _project.WithStep("split", "s.csv", "");
        double before = Shuffle();
        double after = Shuffle();

        var changes = new RunHistory(Store).Diff("1", "2").Changes.Where(change => change.Pollutant == "SO2").ToList();
        Assert.Equal(after - before, changes.Sum(SumOfCauses), 1e-6);
        Assert.All(changes, change => Assert.Equal(change.AfterKg - change.BeforeKg, SumOfCauses(change), 1e-6));
    }

    private static double SumOfCauses(Change change) =>
        change.ActivityKg + change.StepsKg + change.FactorKg + change.CompletenessKg;

    private Project Activity(string rows) => _project.With("activity.csv", Rows + rows);

    /// <param name="rows">Of technology, value, unit, lon, lat and id.</param>
    private Project Kilns(params string[] rows) =>
        _project.With(
            "activity.csv",
            Rows.Replace("\n", ",lon,lat,id\n") + string.Concat(rows.Select(row => $"A,2014,kilns,coal,{row}\n"))
        );

    /// <summary>From the first run to the second, and with the other sign on the way back.</summary>
    private void AssertCauses(
        string pollutant,
        double completeness = 0,
        double activity = 0,
        double steps = 0,
        double factor = 0
    )
    {
        foreach (var (from, to, sign) in new[] { ("1", "2", 1), ("2", "1", -1) })
        {
            var sums = new RunHistory(Store).Diff(from, to).Summary(bySector: false);
            var change = sums.Single(sum => sum.Pollutant == pollutant);
            Assert.Equal(sign * completeness, change.CompletenessKg, 1e-6);
            Assert.Equal(sign * activity, change.ActivityKg, 1e-6);
            Assert.Equal(sign * steps, change.StepsKg, 1e-6);
            Assert.Equal(sign * factor, change.FactorKg, 1e-6);
            Assert.Equal(change.AfterKg - change.BeforeKg, SumOfCauses(change), 1e-6);
        }
    }
}
