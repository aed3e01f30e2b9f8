namespace Inventory.Tests;

/// <summary>Boundaries, proxies, gridded inventories, time and species. A emits 20,000 kg of EC.</summary>
public sealed class InputAccountTests : IDisposable
{
    private const string Proxy = "[[proxies]]\nsectors = [\"homes\"]\n";
    private const string Towns = "lon,lat,people\n0.2,0.2,5\n";

    /// <summary>The western half of A, and nothing else.</summary>
    private const string HalfOfA = "ncols 1\nnrows 2\nxllcorner 0\nyllcorner 0\ncellsize 0.5\n1\n3\n";

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void The_starter_has_no_warnings_and_no_unused_rows()
    {
        using var starter = Project.From("data/starter");

        var inventory = starter.Compile();

        Assert.Empty(inventory.Warnings);
        Assert.All(inventory.Account, line => Assert.Equal(0, line.Unused));
    }

    [Fact]
    public void A_region_without_activity_is_left_out_on_purpose()
    {
        Assert.Equal("1 used, 1 excluded", Counts("regions.geojson"));
        Assert.Empty(_project.Compile().Warnings);
    }

    [Fact]
    public void Each_point_of_a_proxy_is_used_left_out_or_named()
    {
        _project["towns.csv"] = Towns + "0.3,0.3,0\n1.5,0.5,7\n9,9,1\n0.4,0.4,\n";
        _project["spare.csv"] = "lon,lat\n0.7,0.7\n";
        _project.Adding(Proxy + "file = \"towns.csv\"\nweight = \"people\"\nfallback = [\"spare.csv\"]");

        Assert.Equal("2 used, 1 excluded, 2 unused", Counts("towns.csv"));
        Assert.Equal("1 excluded", Counts("spare.csv"));
        Assert.Equal(["proxy-blank-weights", "proxy-outside-regions"], Codes());
    }

    [Fact]
    public void A_proxy_of_a_sector_without_activity_is_unused()
    {
        _project
            .With("towns.csv", "lon,lat\n0.2,0.2\n")
            .Adding("[[proxies]]\nsectors = [\"home\"]\nfile = \"towns.csv\"");

        Assert.Equal("1 unused", Counts("towns.csv"));
        Assert.Equal(["unused-entry"], Codes());
    }

    [Fact]
    public void The_account_and_the_warnings_are_the_same_from_the_cache()
    {
        _project["people.asc"] = HalfOfA;
        _project["fields.geojson"] = Project.Regions(
            ("1", "in A", Project.Box(0.1, 0.1, 0.2, 0.2)),
            ("2", "in B", Project.Box(1.1, 0.1, 1.2, 0.2)),
            ("3", "abroad", Project.Box(5, 5, 6, 6))
        );
        _project.Adding(Proxy + "file = \"people.asc\"\nshare = 0.25");
        _project.Adding(Proxy + "file = \"fields.geojson\"\nshare = 0.75");
        var cold = _project.Compile().Warnings;
        _project.Build().Succeeded();
        string coldAccount = _project["out/account.csv"];

        _project.Build().Succeeded();

        Assert.NotEmpty(Directory.GetFiles(_project.Path(".inventory-cache")));
        Assert.Equal(coldAccount, _project["out/account.csv"]);
        Assert.Equal(cold, _project.Compile().Warnings);
        Assert.Equal("1 used, 1 excluded, 1 unused", Counts("fields.geojson"));
        Assert.Equal("1 used", Counts("people.asc"));
        Assert.Equal(5000, KgAtStake("proxy-covers-part"), 1e-6);
    }

    [Fact]
    public void Regions_that_fall_back_share_one_warning_with_their_mass()
    {
        _project["activity.csv"] += "B,2014,homes,coal,5,kt\n";
        _project["towns.csv"] = "lon,lat,people\n0.2,0.2,0\n";
        _project.Adding(Proxy + "file = \"towns.csv\"\nweight = \"people\"");

        Assert.Equal(["proxy-fallback"], Codes());
        Assert.Equal(30_000, KgAtStake("proxy-fallback"), 1e-6);
    }

    [Fact]
    public void The_stake_beyond_the_grid_is_the_mass_that_falls_there()
    {
        _project.Replacing("bounds = [0, 0, 2, 1]", "bounds = [0.5, 0, 2, 1]");

        Assert.Equal(10_000, KgAtStake("beyond-grid"), 1e-6);
    }

    [Fact]
    public void Points_outside_their_regions_share_one_warning_with_their_mass()
    {
        _project["activity.csv"] =
            "region,year,sector,fuel,value,unit,lon,lat\n"
            + "A,2014,kilns,coal,1,kt,1.2,0.5\nA,2014,kilns,coal,2,kt,1.7,0.5\nA,2014,kilns,coal,4,kt,0.5,0.5\n";

        Assert.Equal(6000, KgAtStake("point-outside-region"), 1e-6);
    }

    [Fact]
    public void A_proxy_that_only_another_year_needs_is_counted_as_such()
    {
        _project["activity.csv"] += "A,2015,boats,coal,1,kt\n";
        _project["ports.csv"] = "lon,lat\n0.2,0.2\n";
        _project.Adding("[[proxies]]\nsectors = [\"boats\"]\nfile = \"ports.csv\"");

        Assert.Equal("1 other years", Counts("ports.csv"));
        Assert.DoesNotContain("unused-entry", Codes());
    }

    [Fact]
    public void A_gridded_variable_that_is_not_asked_for_is_filtered()
    {
        _project["ships.asc"] = HalfOfA;
        _project.Replacing("year = 2014", "year = 2014\npollutants = [\"EC\"]");
        _project.Adding(
            "[[gridded]]\nfile = \"ships.asc\"\nsector = \"ships\"\nunit = \"t/yr\"\n"
                + "variables = { EC = \"1\", SO2 = \"1\" }"
        );

        Assert.Equal("1 used, 1 filtered", Counts("ships.asc"));
    }

    [Fact]
    public void Profiles_are_used_give_way_or_are_named()
    {
        static string Week(string keys) =>
            string.Concat(Enumerable.Range(1, 7).Select(day => $"{keys},weekday,{day},1\n"));
        _project["profiles.csv"] =
            "sector,region,kind,index,weight\n" + Week("homes,A") + Week("homes,") + Week("homes,B") + Week("hmoes,");
        _project.Adding("[time]\nzone = \"UTC\"\nprofiles = \"profiles.csv\"");

        Assert.Equal("7 used, 7 excluded, 14 unused", Counts("profiles.csv"));
        Assert.Equal(["unused-entry", "unused-entry"], Codes());
    }

    [Fact]
    public void Temperatures_of_other_years_are_counted_as_such()
    {
        var days = Enumerable.Range(0, 375).Select(day => $"{new DateOnly(2014, 1, 1).AddDays(day):O},5\n");
        _project["cold.csv"] = "date,temperature\n" + string.Concat(days);
        _project.Adding("[[time.seasons]]\nsectors = [\"homes\"]\nshare = 0.5\ntemperatures = \"cold.csv\"");

        Assert.Equal("365 used, 10 other years", Counts("cold.csv"));
    }

    [Fact]
    public void Species_profiles_are_used_or_named()
    {
        _project["factors.csv"] += "coal,PM2.5,10,g/kg\n";
        _project["parts.csv"] =
            "fuel,pollutant,species,share\ncoal,PM2.5,sulfate,0.1\ncoal,PM2.5,Co,0.001\n"
            + "peat,PM2.5,sulfate,0.1\ncoal,NMVOC,benzene,0.5\n";
        _project.Adding("[species]\nprofiles = [\"parts.csv\"]");

        Assert.Equal("2 used, 2 unused", Counts("parts.csv"));
        Assert.Equal(["unused-entry", "unused-entry"], Codes());
    }

    [Fact]
    public void The_lines_of_SMOKE_files_that_no_source_needs_are_unused_without_a_warning()
    {
        _project["factors.csv"] += "coal,PM2.5,10,g/kg\n";
        _project["gsref.txt"] = "2104001000;P1;PM2_5\n2104008000;P2;PM2_5\n";
        _project["gspro.txt"] = "P1 PM2_5 PEC 0.2 1 0.2\nP1 PM2_5 PMOTHR 0.8 1 0.8\nP2 PM2_5 PEC 1 1 1\n";
        _project.Adding("[species]\ngspro = \"gspro.txt\"\ngsref = \"gsref.txt\"");
        _project.Adding("[[species.sources]]\nscc = \"2104001000\"");

        Assert.Equal("1 used, 1 unused", Counts("gsref.txt"));
        Assert.Equal("2 used, 1 unused", Counts("gspro.txt"));
        Assert.Empty(Codes());
    }

    [Theory]
    [InlineData("[categories]\nhome = { nfr = \"1A4bi\" }", "\"home\"")]
    [InlineData("[height.shares]\nhome = [1]", "\"home\"")]
    [InlineData("[time]\nzones = { B = \"Asia/Kathmandu\" }", "matches B")]
    [InlineData("[time]\nprofiles = \"empty.csv\"", "empty.csv has no rows")]
    [InlineData("[species]\nregion_codes = { B = \"01001\" }", "matches B")]
    [InlineData("[[species.sources]]\nfuels = [\"peat\"]\nncom = 0.4", "peat")]
    [InlineData("[[species.sources]]\nfuels = [\"coal\"]", "says nothing")]
    [InlineData("[factors.derived]\nOM = { OC = 1.4 }", "OM is never derived")]
    [InlineData(Proxy + "values = \"count\"", "`values` does nothing")]
    [InlineData(Proxy + "fallback = [\"towns.csv\"]", "`fallback`")]
    [InlineData(Proxy + "file = \"towns.csv\"\nnodata = 0\nlayer = \"x\"", "`nodata`, `layer` do nothing")]
    public void An_entry_without_effect_is_named_once(string toml, string words)
    {
        _project.With("empty.csv", "kind,index,weight\n").With("towns.csv", "lon,lat\n0.2,0.2\n").Adding(toml);

        var warning = Assert.Single(_project.Compile().Warnings);

        Assert.Equal("unused-entry", warning.Code);
        Assert.Contains(words, warning.Message);
    }

    [Fact]
    public void An_entry_that_only_another_scenario_needs_is_no_fault()
    {
        _project["switch.csv"] = "fuel,to_fuel,share\ncoal,gas,1\n";
        _project.Adding("[[species.sources]]\nfuels = [\"gas\"]\nno2 = 0.2");
        _project.Adding("[[scenarios.clean.steps]]\nsplit = \"switch.csv\"");

        Assert.Empty(Codes());
    }

    private List<string> Codes() => [.. _project.Compile().Warnings.Select(warning => warning.Code).Order()];

    private double KgAtStake(string code) =>
        Assert.Single(_project.Compile().Warnings, warning => warning.Code == code).Stake?.Kg ?? 0;

    private string Counts(string file)
    {
        var line = Assert.Single(_project.Compile().Account, line => line.File == file);
        string[] counts =
        [
            $"{line.Used} used",
            $"{line.OtherYears} other years",
            $"{line.Filtered} filtered",
            $"{line.Excluded} excluded",
            $"{line.Unused} unused",
        ];
        return string.Join(", ", counts.Where(count => !count.StartsWith('0')));
    }
}
