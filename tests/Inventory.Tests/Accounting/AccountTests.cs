namespace Inventory.Tests.Accounting;

public sealed class AccountTests : IDisposable
{
    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void Each_row_of_activity_is_counted_once_and_a_clean_project_has_no_warning()
    {
        _project["activity.csv"] =
            Project.ActivityHeader
            + """
                A,2014,homes,coal,10,kt
                B,2014,homes,coal,5,kt
                A,2013,homes,coal,9,kt
                A,2014,homes,gas,1,kt
                Total,2014,homes,coal,15,kt
                """;
        _project.WithActivityKey("exclude = \"gas\"");

        Assert.Equal("", _project.Build("--strict").Succeeded().Error);

        Assert.Equal(
            [5L, 2L, 1L, 0L, 2L, 0L],
            Duck.Rows(
                    $"SELECT rows, used, other_years, filtered, excluded, unused FROM '{_project.Path("out/account.csv")}' WHERE file = 'activity.csv'"
                )
                .Single()
        );
        Assert.StartsWith(
            "file,rows,used,other_years,filtered,excluded,unused,ignored_columns",
            _project["out/account.csv"].TrimStart('\uFEFF')
        );
    }

    [Fact]
    public void Factor_rows_are_told_apart_by_why_they_reach_no_number()
    {
        _project["factors.csv"] = """
            region,year,fuel,pollutant,value,unit,use
            A,,coal,EC,3,g/kg,
            ,,coal,EC,2,g/kg,
            ,,coal,CO,50,g/kg,
            A,2010,coal,EC,4,g/kg,
            ,,coal,EC,9,g/MJ,no
            ,,peat,EC,1,g/kg,
            """;
        _project.Replacing("year = 2014", "year = 2014\npollutants = \"EC\"");

        // Line 2 is used, 5 is of another year, 4 is filtered, 3 and 6 are left out on purpose, and 7 matches nothing.
        Assert.Equal([1, 1, 1, 2, 1], _project.Counts("factors.csv"));
        Assert.Equal(new Origin("factors.csv", 7), _project.Warning("unused-rows").Origin);
        Assert.Equal(["unused-rows"], _project.Codes());
    }

    [Fact]
    public void A_factor_that_only_a_scenario_needs_is_no_stray_and_nor_is_one_that_it_displaces()
    {
        _project
            .With("factors.csv", Project.FactorHeader + "coal,EC,2,g/kg\ngas,EC,0.1,g/kg\n")
            .With("switch.csv", "fuel,to_fuel,share\ncoal,gas,1\n")
            .Adding("[scenarios.gas]\nsteps = [{ split = \"switch.csv\" }]");

        Assert.Equal([1, 0, 0, 1, 0], _project.Counts("factors.csv"));
        _project.Validate("--strict").Succeeded();
        _project.Validate("--strict", "--scenario", "gas").Succeeded();
    }

    [Fact]
    public void A_factor_for_a_fuel_that_the_steps_have_replaced_is_named()
    {
        _project
            .With("factors.csv", Project.FactorHeader + "coal,EC,2,g/kg\nanthracite,EC,0.1,g/kg\n")
            .WithStep("split", "ranks.csv", "fuel,to_fuel,share\ncoal,anthracite,1\n");

        Assert.Equal(new Origin("factors.csv", 2), _project.Warning("unused-rows").Origin);
    }

    [Fact]
    public void A_more_specific_factor_in_a_later_file_is_named()
    {
        _project
            .With("local.csv", "region,fuel,pollutant,value,unit\nA,coal,EC,5,g/kg\n")
            .Replacing("[\"factors.csv\"]", "[\"factors.csv\", \"local.csv\"]");

        Near.Equal(20_000, _project.Kg());
        Assert.Equal(new Origin("local.csv", 2), _project.Warning("overridden-factor").Origin);
    }

    [Fact]
    public void A_control_of_a_pollutant_that_has_no_factor_is_named()
    {
        _project.WithStep("control", "filters.csv", "pollutant,efficiency\nPM10,0.9\n");

        Assert.Contains("No factor gives PM10", _project.Warning("unused-rows").Message);
        Assert.Equal([0, 0, 0, 0, 1], _project.Counts("filters.csv"));
    }

    [Fact]
    public void A_column_of_numbers_is_named_until_the_recipe_ignores_it()
    {
        _project["activity.csv"] =
            "region,year,sector,fuel,value,unit,imports,remark\nA,2014,homes,coal,10,kt,3,revised\n";

        Assert.Contains("\"imports\" are not used", _project.Warning("ignored-column").Message);

        _project.Replacing("[\"activity.csv\"]", "[{ file = \"activity.csv\", ignore = [\"imports\"] }]");
        Assert.Empty(_project.Codes());
        Assert.Equal(
            ["imports", "remark"],
            _project.Compile().Account.Single(line => line.File == "activity.csv").IgnoredColumns
        );
    }

    [Fact]
    public void Two_entries_that_share_a_file_are_two_inputs_and_ignore_neither_column()
    {
        _project
            .With("crops.csv", "fuel,ratio,burned\ncoal,1.5,0.2\n")
            .Adding("[[steps]]\nscale = { file = \"crops.csv\", columns = { value = \"ratio\" } }")
            .Adding("[[steps]]\nscale = { file = \"crops.csv\", columns = { value = \"burned\" } }");

        var lines = _project.Compile().Account.Where(line => line.File == "crops.csv").ToList();

        Assert.Equal([1, 1], lines.Select(line => line.Used));
        Assert.Empty(_project.Codes());
    }

    [Fact]
    public void Completeness_lists_what_is_not_plainly_estimated()
    {
        _project["activity.csv"] = """
            region,year,sector,fuel,technology,value,unit
            A,2014,homes,coal,,10,kt
            A,2014,kilns,coal,old,10,kt
            A,2014,kilns,coal,new,C,kt
            A,2013,shops,coal,,10,kt
            A,2015,shops,coal,,10,kt
            B,2013,homes,coal,,10,kt
            B,2014,kilns,coal,,NO,kt
            B,2014,shops,coal,,NE,kt
            """;
        _project.WithActivityKey("fill = \"interpolate\"").Build().Succeeded();

        Assert.Equal(
            ["A kilns partial", "A shops filled", "B homes missing", "B kilns NO", "B shops NE"],
            Duck.Rows(
                    $"SELECT concat_ws(' ', region, sector, status) FROM read_csv('{_project.Path("out/completeness.csv")}', all_varchar = true)"
                )
                .Select(row => row[0])
        );
    }
}
