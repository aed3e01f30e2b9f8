using System.Text.Json.Nodes;

namespace Inventory.Tests.Analysis;

/// <summary>At 2 g EC/kg, homes emit 20 t in A every year, and 10 t in B in 2013 only. Shops emit 2 t.</summary>
public sealed class PartialSumTests : IDisposable
{
    private const string Rows = """
        A,2013,homes,coal,10,kt
        B,2013,homes,coal,5,kt
        A,2013,shops,coal,1,kt
        A,2014,homes,coal,10,kt
        B,2014,homes,coal,NE,kt
        A,2014,shops,coal,1,kt

        """;

    private readonly Project _project = new Project().With("activity.csv", Project.ActivityHeader + Rows);

    private string Store => _project.Path("inventory.db");

    private string Baseline => _project.Path("baseline.json");

    public void Dispose() => _project.Dispose();

    [Fact]
    public void A_build_and_its_stored_run_mark_the_sums_that_lack_a_source()
    {
        Assert.Matches(@"EC +22 t \(partial\)", _project.Build().Succeeded().Out);
        Assert.DoesNotContain("partial", _project.Build("--year", "2013").Succeeded().Out);

        var json = _project.Build("--json").Result;
        var stored = Project.Run("runs", "show", "1", "--store", Store, "--json").Result;
        Assert.True((bool?)json["pollutants"]?[0]?["partial"]);
        Assert.Equal("""[{"sector":"homes","pollutant":"EC"}]""", json["gaps"]?.ToJsonString());
        Assert.True(JsonNode.DeepEquals(json["gaps"], stored["gaps"]));
        Assert.Matches(@"homes +EC +20 t \(partial\)", Project.Run("runs", "show", "1", "--store", Store).Out);
    }

    [Fact]
    public void A_series_marks_the_year_that_lacks_a_source()
    {
        string summary = _project.Build("--years", "2013-2014").Succeeded().Out;

        Assert.Matches(@"2013 +32 t  ", summary);
        Assert.Matches(@"2014 +22 t \(partial\)", summary);
        Assert.Contains("2013,homes,EC,30000,0,,false\n", _project["out/totals_by_year.csv"]);
        Assert.Contains("2014,homes,EC,20000,0,,true\n", _project["out/totals_by_year.csv"]);
    }

    [Fact]
    public void A_category_that_lost_a_source_has_no_trend()
    {
        var analysis = _project.Compile().Categories(new CategoryOptions { BaseYear = 2013 });

        var homes = analysis.Totals.Single(total => total.Category == "homes");
        Assert.Equal((true, false, null), (homes.IsPartial, homes.BaseIsPartial, homes.Trend));
        Assert.Contains("homes", analysis.Warnings.Single(warning => warning.Code == "partial-trend").Message);
    }

    /// <summary>Homes stay at 20 t while the total goes from 22 to 24: |20 − 20 × 24 / 22| / 22.</summary>
    [Fact]
    public void A_category_that_lacks_the_same_source_in_both_years_has_the_trend_of_the_rest()
    {
        string rows = Rows.Replace("coal,5,", "coal,NE,").Replace("2014,shops,coal,1", "2014,shops,coal,2");
        _project["activity.csv"] = Project.ActivityHeader + rows;

        var homes = _project.Compile().Categories(new CategoryOptions { BaseYear = 2013 }).Totals[0];

        Assert.True(homes is { IsPartial: true, BaseIsPartial: true });
        Near.Equal(40.0 / 22 / 22, homes.Trend?.Value);
    }

    [Fact]
    public void A_category_whose_share_without_a_factor_changed_has_no_trend()
    {
        _project["activity.csv"] = Project.ActivityHeader + "A,2013,homes,coal,10,kt\nA,2014,homes,coal,10,kt\n";
        _project["factors.csv"] = "fuel,technology,pollutant,value,unit\ncoal,new,EC,2,g/kg\ncoal,old,EC,NE,g/kg\n";
        string shares = "2013,old,0.9\n2013,new,0.1\n2014,old,0.5\n2014,new,0.5\n";
        _project.WithStep("split", "s.csv", "year,to_technology,share\n" + shares);

        Assert.Null(_project.Compile().Categories(new CategoryOptions { BaseYear = 2013 }).Totals[0].Trend);
    }

    [Fact]
    public void An_explanation_names_what_is_not_estimated_in_its_cell_and_no_other()
    {
        var inventory = _project.Compile();

        Assert.True(inventory.Explain(new Question("EC")).IsPartial);
        Assert.False(inventory.Explain(new Question("EC") { Place = (0.25, 0.25) }).IsPartial);
        Assert.Equal("NE", inventory.Explain(new Question("EC") { Place = (1.25, 0.25) }).Chains.Single().Notation);
    }

    [Fact]
    public void The_regions_files_name_their_partial_pollutants()
    {
        _project["activity.csv"] += "B,2014,shops,coal,1,kt\n";
        _project.Build("--set", "output.formats=['geojson', 'geoparquet']").Succeeded();

        var features = _project.Json("out/regions.geojson")["features"]?.AsArray() ?? [];
        var rows = Duck.Rows(
            $"SELECT partial_pollutants FROM read_parquet('{_project.Path("out/regions.geoparquet")}')"
        );
        Assert.Equal(["", "EC"], features.Select(feature => (string?)feature?["properties"]?["partial_pollutants"]));
        Assert.Equal(["", "EC"], rows.Select(row => (string?)row[0]));
    }

    [Fact]
    public void The_stores_view_marks_a_total_with_a_confidential_point()
    {
        string rows = "A,2014,homes,coal,10,kt,,\nA,2014,homes,coal,C,kt,0.2,0.2\nB,2014,homes,coal,1,kt,,\n";
        _project.With("activity.csv", "region,year,sector,fuel,value,unit,lon,lat\n" + rows).Build().Succeeded();

        Assert.Equal("A", Stored.Sql(Store, "SELECT group_concat(region) FROM totals WHERE partial"));
    }

    [Fact]
    public void A_total_that_becomes_partial_or_whole_has_drifted_though_its_number_has_not()
    {
        string whole = _project["activity.csv"];
        Check(update: true);

        _project["activity.csv"] += "A,2014,shops,wood,NE,kt\n";
        Assert.True(
            Check(update: true) is [{ Before: "2000 kg", After: "2000 kg (partial)", Change: "became partial" }]
        );
        Assert.Empty(Check());

        _project["activity.csv"] = whole;
        Assert.Equal("became whole", Check().Single().Change);
    }

    [Fact]
    public void A_baseline_that_knows_nothing_of_partial_totals_still_passes()
    {
        _project["activity.csv"] += "A,2014,shops,wood,NE,kt\n";
        Check(update: true);
        var baseline = _project.Json("baseline.json").AsObject();
        Assert.True(baseline.Remove("partial"));
        _project["baseline.json"] = baseline.ToJsonString();

        Assert.Empty(Check());
    }

    private IReadOnlyList<Drift> Check(bool update = false) =>
        _project.Compile().Check(Baseline, new CheckOptions { Update = update }).Drifts;
}
