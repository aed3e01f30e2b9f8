namespace Inventory.Tests.Reading;

public class RecipeTests
{
    [Theory]
    [InlineData("resolution = 0.5", "resolutoin = 0.5", "inventory.toml, line 15", "Did you mean \"resolution\"?")]
    [InlineData("[activity]", "[activty]", "line 9", "Did you mean \"activity\"?")]
    [InlineData("resolution = 0.5", "resolution = \"fine\"", "line 15", "must be a finite number")]
    [InlineData("resolution = 0.5", "resolution = 0.3", "inventory.toml", "not a whole number")]
    [InlineData("[0, 0, 2, 1]", "[0, 1, 2, 0]", "line 14", "south below north")]
    [InlineData("format = 1", "format = 2", "line 1", "newer release")]
    [InlineData("name = \"test\"", "name = test", "line 2", "not valid TOML")]
    [InlineData("year = 2014", "year = 2015", "no activity for 2015", "The tables have 2014")]
    [InlineData("activity.csv", "activty.csv", "line 10", "Did you mean \"activity.csv\"?")]
    [InlineData("id = \"code\"", "id = \"cod\"", "line 6", "Did you mean \"code\"?")]
    [InlineData("year = 2014", "year = 2014\npollutants = [\"ECC\"]", "line 4", "Did you mean \"EC\"?")]
    [InlineData("files = [\"factors.csv\"]", "library = [\"sun2019\"]", "line 12", "Did you mean \"sun2018\"?")]
    public void A_mistake_is_reported_with_its_place_and_a_remedy(
        string old,
        string mistake,
        string place,
        string remedy
    )
    {
        using var project = new Project().Replacing(old, mistake);
        project.Build().Refused(place, remedy);
        Assert.False(Directory.Exists(project.Path("out")));
    }

    [Fact]
    public void Validate_reports_every_problem_at_once_and_writes_nothing()
    {
        using var project = new Project()
            .Adding("colour = 3")
            .With(
                "activity.csv",
                Project.ActivityHeader
                    + "Alfa,2014,homes,coal,10,kt\nA,2014,homes,coal,1,ton\nB,2014,homes,wood,1,t\nB,2014,homes,coal,-1,t\nB,2014,homes,coal,2,t\n"
            )
            .WithStep("split", "s.csv", "to_technology,share\na,0.5\n");
        string[] before = Directory.GetFileSystemEntries(project.Folder);
        var outcome = project.Validate();
        outcome.Refused(
            "grid.colour",
            "line 2, column region",
            "Did you mean \"Alpha\" (A)?",
            "line 3, column unit",
            "No factor applies to \"wood\"",
            "line 5, column value",
            "also stands in activity.csv, line 5",
            "add up to 0.5"
        );
        Assert.Equal("7 errors, 0 warnings\n", outcome.Out);
        Assert.Equal(before, Directory.GetFileSystemEntries(project.Folder));
    }

    [Fact]
    public void Set_and_year_replace_values_and_the_record_shows_it()
    {
        using var project = new Project().With(
            "activity.csv",
            Project.ActivityHeader + "A,2014,homes,coal,10,kt\nA,2015,homes,coal,1,kt\n"
        );
        project.Build("--year", "2015", "--set", "grid.resolution=0.25", "--set", "name=other").Succeeded();
        Assert.Equal(
            [16L, 2_000.0],
            Duck.Rows($"SELECT count(*), round(sum(EC), 6) FROM '{project.Path("out/grid.parquet")}'")[0]
        );
        var recipe = project.Json("out/run.json")["recipe"]!;
        Assert.Equal(
            (2015, 0.25, "other"),
            ((int)recipe["year"]!, (double)recipe["grid"]!["resolution"]!, (string)recipe["name"]!)
        );
        project.Build("--set", "grid.resolutoin=1").Refused("--set grid.resolutoin", "Did you mean");
    }

    [Fact]
    public void An_excluded_fuel_needs_no_factor_and_is_listed_in_the_record()
    {
        using var project = new Project()
            .With(
                "activity.csv",
                Project.ActivityHeader + "A,2014,homes,coal,10,kt\nA,2014,homes,peat,3,kt\nB,2014,homes,peat,4,kt\n"
            )
            .Replacing("[factors]", "exclude = [\"peat\"]\n[factors]");
        project.Build().Succeeded();
        Assert.Equal(
            """[{"fuel":"peat","rows":2,"value":7,"unit":"kt"}]""",
            project.Json("out/run.json")["excluded"]!.ToJsonString()
        );
    }

    [Theory]
    [InlineData("build")]
    [InlineData("frobnicate")]
    [InlineData("build missing.toml --out x")]
    [InlineData("build x --out y --threads many")]
    public void Bad_usage_is_exit_code_2(string line) => Project.Run(line.Split(' ')).Refused("error:");
}
