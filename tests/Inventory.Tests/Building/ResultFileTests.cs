using static Inventory.Tests.Stored;

namespace Inventory.Tests.Building;

/// <summary>A result that stands alone replaces nothing but an earlier one of its kind.</summary>
public sealed class ResultFileTests : IDisposable
{
    private const string DerivedHeader =
        "region,year,sector,fuel,technology,pollutant,value,unit,sd,low,high,distribution,"
        + "n,sample,basis,method,rating,country,source,note,use,sd_includes_parent\n";

    private const string DerivedTable = DerivedHeader + ",,,coal,,EC,2,g/kg,,,,,,,,,,,,,,\n";

    private static readonly string[] Options =
    [
        "list",
        "changes",
        "report",
        "categories",
        "markdown",
        "junit",
        "derive",
    ];

    private readonly Project _project = new();

    public ResultFileTests()
    {
        _project.Build().Succeeded();
        Project.Run(Check("--update")).Succeeded();
    }

    public static TheoryData<string> EachOption => [.. Options];

    private string Store => _project.Path("inventory.db");

    public void Dispose() => _project.Dispose();

    [Theory]
    [MemberData(nameof(EachOption))]
    public void No_option_replaces_an_input_a_store_or_a_file_of_the_users(string option)
    {
        _project.Build("--set", "output.formats=report").Succeeded();
        _project["notes.txt"] = "mine";
        File.Copy(Store, _project.Path("out/other.db"));
        var before = Visible(_project.Folder);

        string[] names =
        [
            "factors.csv",
            "activity.csv",
            "inventory.toml",
            "inventory.db",
            "inventory.db-journal",
            "out/other.db",
            "baseline.json",
            "notes.txt",
            "out/totals.csv",
            "out/report.html",
        ];
        foreach (string name in names)
            Write(option, name).Refused(Path.GetFileName(name), "left alone", "Choose another name");

        Assert.Equal(before, Visible(_project.Folder));
    }

    [Theory]
    [MemberData(nameof(EachOption))]
    public void A_result_replaces_an_empty_file_and_its_own_kind_but_no_other(string option)
    {
        _project["result"] = "";
        Write(option, "result").Succeeded();
        string written = _project["result"];

        _project["result"] = written + "outdated";
        Write(option, "result").Succeeded();
        foreach (string other in Options.Except([option]))
            Write(other, "result").Refused("not an earlier");

        Assert.NotEqual("", written);
        Assert.Equal(written, _project["result"]);
    }

    [Theory]
    [InlineData("changes", "region,sector,fuel,pollutant,before_kg,after_kg,activity_kg,steps_kg,factor_kg\n")]
    [InlineData(
        "categories",
        "pollutant,category,fuel,emission_kg,notation,level_pct,level_cumulative_pct,key_by_level\n"
    )]
    [InlineData("markdown", "## Check of `invented, 2020`\n\nA new baseline holds 1 total and 1 map.\n")]
    [InlineData("list", "set," + DerivedHeader)]
    [InlineData("derive", DerivedHeader)]
    public void A_result_of_the_first_release_is_replaced(string option, string released)
    {
        _project["result"] = released;
        Write(option, "result").Succeeded();
        Assert.NotEqual(released, _project["result"]);
    }

    [Theory]
    [InlineData("files = [\"tables/own.csv\"]")]
    [InlineData("files = ['tables\\own.csv']")]
    [InlineData("files = [\"tables/own.csv\"")]
    public void Derived_factors_that_a_recipe_names_have_become_an_input(string line)
    {
        _project.With("tables/own.csv", DerivedTable).Replacing("files = [\"factors.csv\"]", line);
        Write("derive", "tables/own.csv").Refused("This is an input", "inventory.toml names it");
        Assert.Equal(DerivedTable, _project["tables/own.csv"]);
    }

    [Fact]
    public void Derived_factors_that_only_the_store_knows_as_an_input_are_left_alone()
    {
        _project.With("own.csv", DerivedTable).Build("--set", "factors.files=[\"own.csv\"]").Succeeded();
        Write("derive", "own.csv").Refused("This is an input", "inventory.db read it");
        Assert.Equal(DerivedTable, _project["own.csv"]);
    }

    [Fact]
    public void A_table_that_was_imported_is_left_alone()
    {
        _project["own.csv"] = DerivedTable;
        Project.Run("factors", "import", _project.Path("own.csv"), "--name", "own", "--store", Store).Succeeded();

        Write("derive", "own.csv").Refused("This is an input");
        Assert.Equal(DerivedTable, _project["own.csv"]);
    }

    [Theory]
    [InlineData("list")]
    [InlineData("changes")]
    [InlineData("categories")]
    [InlineData("derive")]
    public void A_table_with_a_column_of_the_users_is_left_alone(string option)
    {
        Write(option, "result").Succeeded();
        string annotated = _project["result"].Split('\n')[0] + ",comment\n";
        _project["result"] = annotated;

        Write(option, "result").Refused("not an earlier");
        Assert.Equal(annotated, _project["result"]);
    }

    [Fact]
    public void A_refused_report_stops_the_update_of_the_baseline()
    {
        string baseline = _project["baseline.json"];
        _project["factors.csv"] = Project.FactorHeader + "coal,EC,3,g/kg\n";
        Project.Run(Check("--update", "--junit", Store)).Refused("left alone");
        Assert.Equal(baseline, _project["baseline.json"]);
    }

    [Fact]
    public void A_new_baseline_does_not_take_the_place_of_the_stores_journal()
    {
        Project.Run("check", _project.Folder, "--update", "--baseline", Store + "-journal").Refused("journal");
        Assert.False(File.Exists(Store + "-journal"));
    }

    [Theory]
    [InlineData("")]
    [InlineData("uncertainty")]
    public void Another_projects_store_under_the_name_of_a_listed_output_is_left_alone(string command)
    {
        string name = command == "" ? "out/totals.csv" : "out/drivers.csv";
        string[] words = [command == "" ? "build" : command, _project.Folder, "--out", _project.Path("out")];
        Project.Run(words).Succeeded();
        File.Copy(Store, _project.Path(name), overwrite: true);

        Project.Run(words).Refused("a database", "left alone");
        Assert.Equal("ok", Sql(_project.Path(name), "PRAGMA integrity_check"));
    }

    [Fact]
    public void An_output_that_has_become_an_input_is_neither_replaced_nor_removed()
    {
        string regions = _project["out/regions.geojson"];
        _project
            .Replacing("\"regions.geojson\"", "\"out/regions.geojson\"")
            .Replacing("id = \"code\"\naliases = [\"name\"]", "id = \"region\"");

        _project.Build().Refused("regions.geojson", "This is an input", "--out");
        _project.Build("--set", "output.formats=parquet").Succeeded();
        Assert.Equal(regions, _project["out/regions.geojson"]);
    }

    [Theory]
    [InlineData("new/totals.csv")]
    [InlineData("new/run.json")]
    [InlineData("new/grid_by_sector")]
    [InlineData("new/.inventory-staging/runs.db")]
    [InlineData("inventory.db-journal")]
    public void A_store_is_not_made_where_it_would_be_lost(string store)
    {
        var before = Visible(_project.Folder);
        Project
            .Run("build", _project.Folder, "--out", _project.Path("new"), "--store", _project.Path(store))
            .Refused(Path.GetFileName(store));
        Assert.Equal(before, Visible(_project.Folder));
    }

    [Fact]
    public void A_file_of_one_byte_is_not_taken_for_an_empty_store()
    {
        _project.With("mark", "1").Build("--store", _project.Path("mark")).Refused("not a store");
        Assert.Equal("1", _project["mark"]);
    }

    private string[] Check(params string[] more) =>
        ["check", _project.Folder, "--baseline", _project.Path("baseline.json"), .. more];

    private Outcome Write(string option, string name)
    {
        string[] words = option switch
        {
            "list" => ["factors", "list", "--library", "sun2018", "--store", Store, "--csv"],
            "changes" => ["diff", "1", "1", "--store", Store, "--csv"],
            "report" => ["diff", "1", "1", "--store", Store, "--report"],
            "categories" => ["categories", _project.Folder, "--csv"],
            "derive" => ["derive", "stack", Repository.Path("data/measurements/stack.csv"), "--out"],
            _ => Check("--" + option),
        };
        return Project.Run([.. words, _project.Path(name)]);
    }
}
