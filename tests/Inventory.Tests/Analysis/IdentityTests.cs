namespace Inventory.Tests.Analysis;

public sealed class IdentityTests : IDisposable
{
    private const string Points = "region,year,sector,fuel,value,unit,lon,lat,id\n";

    private readonly Project _project = new();

    private RunHistory History => new(_project.Path("inventory.db"));

    public void Dispose() => _project.Dispose();

    /// <summary>The file has 100 kg at 1.25°E and 10 kg in the next cell. The second entry masks the 100.</summary>
    [Fact]
    public void Two_entries_from_one_gridded_file_are_two_in_diff_and_explain()
    {
        WithTwoEntries().Build().Succeeded();
        _project.Build("--set", "gridded.1.scale=2").Succeeded();

        var difference = History.Diff("1", "2");
        var ships = difference.Changes.Single(change => change.Sector == "ships");
        Assert.Equal([120, 230, 110], new[] { ships.BeforeKg, ships.AfterKg, ships.ActivityKg }.Select(Rounded));
        Assert.True(difference.Inputs is [{ Before: "110 kg", After: "220 kg" }]);
        AssertCellsOfTwoEntries("1");
    }

    [Fact]
    public void Entries_that_were_stored_without_an_identity_are_still_two()
    {
        using var released = Project.From("tests/cases/released/two-entries");
        string store = released.Path("store.db");
        released.Build("--store", store).Succeeded();
        var history = new RunHistory(store);

        var difference = history.Diff("1", "2");
        Assert.Empty(difference.Inputs);
        Assert.All(difference.Changes, change => Assert.Equal(change.BeforeKg, change.AfterKg, 1e-9));
        Assert.Empty(history.Details("1").Gaps);
        Near.Equal(100, history.Explain("1", new Question("EC") { Place = (1.25, 0.25) }).Kg, 1e-9);
        Near.Equal(20, history.Explain("1", new Question("EC") { Place = (1.75, 0.25) }).Kg, 1e-9);
    }

    [Fact]
    public void A_gridded_variable_that_fills_its_sectors_gap_was_not_estimated_before()
    {
        _project["factors.csv"] += "coal,SO2,1,g/kg\n";
        WithTwoEntries().Build().Succeeded();
        _project.Replacing("{ EC = \"1\" }\nnodata", "{ EC = \"1\", SO2 = \"1\" }\nnodata").Build().Succeeded();

        var sulphur = History.Diff("1", "2").Summary(bySector: false).Single(change => change.Pollutant == "SO2");
        Assert.Equal((true, false, 0), (sulphur.BeforeIsPartial, sulphur.AfterIsPartial, sulphur.ActivityKg));
        Near.Equal(10, sulphur.CompletenessKg, 1e-9);
    }

    [Fact]
    public void Two_proxy_entries_that_look_alike_are_both_explained()
    {
        const string Entry = "[[proxies]]\nsectors = [\"homes\"]\nfile = \"v.csv\"\nweight = \"n\"\nshare = 0.5\n";
        _project.With("v.csv", "lon,lat,n\n0.25,0.25,3\n0.75,0.75,1\n").Adding(Entry + Entry);

        Near.Equal(15_000, _project.Compile().Explain(new Question("EC") { Place = (0.25, 0.25) }).Kg);
    }

    [Fact]
    public void Two_points_at_one_position_are_two()
    {
        WithKilns("1,kt,0.2,0.2,k1", "2,kt,0.2,0.2,k2").Build().Succeeded();
        WithKilns("5,kt,0.2,0.2,k2", "1,kt,0.2,0.2,k1").Build().Succeeded();

        var difference = History.Diff("1", "2");
        Assert.True(difference.Changes is [{ BeforeKg: 6000, AfterKg: 12_000, ActivityKg: 6000 }]);
        Assert.Contains("k2", difference.Inputs.Single().What);

        var chains = History.Explain("1", new Question("EC") { Place = (0.2, 0.2) }).Chains;
        Assert.Equal([("k2", 4000), ("k1", 2000)], chains.Select(chain => (chain.Id, chain.Kg ?? 0)));
    }

    [Theory]
    [InlineData("1,kt,0.2,0.2,k1")]
    [InlineData("1,kt,0.7,0.7,")]
    public void A_point_that_moves_with_its_id_or_gains_one_is_the_same_source(string before)
    {
        WithKilns(before).Build().Succeeded();
        WithKilns("1,kt,0.7,0.7,k1").With("factors.csv", Project.FactorHeader + "coal,EC,3,g/kg\n").Build().Succeeded();

        var difference = History.Diff("1", "2");
        Assert.Equal(0, difference.Changes.Single().ActivityKg);
        Near.Equal(1000, difference.Changes.Single().FactorKg);
        Assert.DoesNotContain(difference.Inputs, input => input.Before == "" || input.After == "");
    }

    private static double Rounded(double kg) => Math.Round(kg, 6);

    private void AssertCellsOfTwoEntries(string run)
    {
        Near.Equal(100, History.Explain(run, new Question("EC") { Place = (1.25, 0.25) }).Kg, 1e-9);
        Near.Equal(20, History.Explain(run, new Question("EC") { Place = (1.75, 0.25) }).Kg, 1e-9);
    }

    private Project WithKilns(params string[] rows) =>
        _project.With("activity.csv", Points + string.Concat(rows.Select(row => $"A,2014,kilns,coal,{row}\n")));

    private Project WithTwoEntries()
    {
        const string Entry = """
            [[gridded]]
            file = "ships.asc"
            sector = "ships"
            unit = "kg/yr"
            variables = { EC = "1" }

            """;
        return _project
            .With("ships.asc", "ncols 2\nnrows 1\nxllcorner 1\nyllcorner 0\ncellsize 0.5\n100 10\n")
            .Adding(Entry + Entry + "nodata = 100");
    }
}
