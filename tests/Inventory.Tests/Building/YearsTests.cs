namespace Inventory.Tests.Building;

public sealed class YearsTests : IDisposable
{
    private readonly Project _project = new Project().With(
        "activity.csv",
        Project.ActivityHeader
            + "A,2010,homes,coal,10,kt\nA,2014,homes,coal,30,kt\nB,2010,homes,coal,1,kt\nB,2011,homes,coal,2,kt\nB,2014,homes,coal,3,kt\n"
    );

    public void Dispose() => _project.Dispose();

    /// <summary>In 2011 A is a quarter of the way from 10 to 30 kt. At 2 g/kg that is 30 t, beside the 4 t that B reported.</summary>
    [Fact]
    public void Each_year_is_a_recorded_run_and_the_table_says_how_much_was_filled()
    {
        string[] options = ["--set", "activity.fill=interpolate", "--set", "activity.exclude=peat"];
        var outcome = _project.Build(["--years", "2014,2010-2011", .. options]).Succeeded();
        Assert.Equal(
            ["2010 homes EC 22000 0", "2011 homes EC 34000 30000", "2014 homes EC 66000 0"],
            Duck.Rows(
                    $"SELECT concat_ws(' ', year, sector, pollutant, emission_kg::INT, filled_kg::INT) FROM '{_project.Path("out/totals_by_year.csv")}'"
                )
                .Select(row => row[0])
        );
        Near.Equal(34000, Duck.Number($"SELECT sum(EC) FROM '{_project.Path("out/2011/grid.parquet")}'"));
        Assert.Equal([2010, 2011, 2014], new RunHistory(_project.Path("inventory.db")).Runs().Select(r => r.Year));
        Assert.Matches("2011 +34 t +88.2%", outcome.Out);
        Assert.Single(outcome.Error.Split('\n'), line => line.Contains("peat", StringComparison.Ordinal));

        _project.Build(["--years", "2012", .. options]).Succeeded();
        Assert.Equal(2012, Duck.Number($"SELECT year FROM '{_project.Path("out/totals_by_year.csv")}'"));
        Assert.True(File.Exists(_project.Path("out/2011/run.json")));
    }

    [Fact]
    public void A_fault_in_a_later_year_stops_all_before_any_is_written()
    {
        _project
            .Build("--years", "2010-2014")
            .Refused("In 2012: There is no activity", "In 2013: There is no activity");
        Assert.False(Path.Exists(_project.Path("out")) || Path.Exists(_project.Path("inventory.db")));
    }

    [Theory]
    [InlineData("out/2014/totals.csv")]
    [InlineData("out/totals_by_year.csv")]
    public void Another_file_in_the_way_stops_all_before_any_is_written(string name)
    {
        _project.With(name, "mine").Build("--years", "2010,2014").Refused("in the way");
        Assert.Equal([_project.Path(name)], Directory.GetFiles(_project.Path("out"), "*", SearchOption.AllDirectories));
    }

    [Fact]
    public void Years_must_rise_and_cannot_stand_beside_one_year()
    {
        _project.Build("--years", "2014-2010").Refused("rising ranges");
        _project.Build("--years", "9999").Refused("--years");
        _project.Build("--years", "2010", "--year", "2014").Refused("not both");
    }
}
