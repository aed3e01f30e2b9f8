namespace Inventory.Tests.Ledger;

/// <summary>The factor is 1 kg/t, so kilograms of EC are tonnes of coal.</summary>
public class SeriesTests
{
    private const string Breakdown = "A,2010,,100,,,\nA,2020,open,120,,,\nA,2020,chimney,80,,,\n";

    [Theory]
    [InlineData("B,2018,,1000,,,\nB,2019,,1000,,,\n")]
    [InlineData("B,2021,,1000,,,\n")]
    [InlineData("B,2019,,NO,,,\nB,2021,,1000,,,\n")]
    public void A_series_that_stops_or_has_not_started_is_not_estimated_and_named(string rows)
    {
        using var project = Of("A,2020,,500,,,\n" + rows, 2020);

        Assert.Equal("NE", project.Compile().Totals().Single(total => total.Region == "B").Notation);
        Assert.Equal(new Stake("EC", 1000, 2), project.Warning("missing-activity").Stake);
    }

    [Theory]
    [InlineData("B,2018,,1000,,,\nB,2019,,NO,,,\n")]
    [InlineData("B,2021,,NO,,,\nB,2022,,1000,,,\n")]
    public void A_series_that_is_said_not_to_occur_is_no_gap(string rows)
    {
        using var project = Of("A,2020,,500,,,\n" + rows, 2020);

        Assert.Empty(project.Codes());
        Assert.Empty(project.Compile().Completeness());
    }

    [Fact]
    public void A_gap_beside_a_row_that_is_not_estimated_stays_open()
    {
        using var project = Of("A,2020,,500,,,\nB,2021,,NE,,,\nB,2022,,NO,,,\n", 2020);

        Assert.Equal("missing", Assert.Single(project.Compile().Completeness()).Status);
    }

    [Theory]
    [InlineData("[\"interpolate\", \"carry\"]", 2005, 100)]
    [InlineData("[\"interpolate\", \"carry\"]", 2010, 100)]
    [InlineData("[\"interpolate\", \"carry\"]", 2015, 150)]
    [InlineData("[\"interpolate\", \"carry\"]", 2020, 200)]
    [InlineData("[\"interpolate\", \"carry\"]", 2025, 200)]
    [InlineData("\"carry\"", 2019, 100)]
    [InlineData("[]", 2020, 200)]
    public void A_row_is_never_laid_on_its_own_breakdown(string fill, int year, double kg)
    {
        using var project = Of(Breakdown, year, fill);

        Near.Equal(kg, project.Kg());
        Assert.Empty(project.Compile().Completeness().Select(line => line.Status).Except(["filled"]));
    }

    [Theory]
    [InlineData(2012, 100 * 1.2)]
    [InlineData(2018, 200 * 1.8 / 2)]
    public void A_surrogate_follows_only_the_form_of_the_nearest_year(int year, double kg)
    {
        using var project = Of(Breakdown, year, "[\"surrogate\", \"carry\"]")
            .With("people.csv", "year,value\n2010,10\n2020,20\n")
            .WithActivityKey("surrogate = { file = \"people.csv\", years = \"interpolate\" }");

        Near.Equal(kg, project.Kg());
    }

    [Fact]
    public void A_part_is_not_carried_back_into_a_year_that_has_only_the_whole()
    {
        using var project = Of("A,2010,,100,,,\nA,2020,,20,,,\nA,2020,chimney,80,,,\n", 2010, "\"carry\"");

        Near.Equal(100, project.Kg());
        Assert.Equal(["regrouped-series"], project.Codes());
    }

    [Theory]
    [InlineData("A,2020,chimney,NE,,,\n", 60, "partial")]
    [InlineData("A,2021,chimney,40,,,\n", 100, "filled")]
    public void A_part_that_is_lacking_from_a_breakdown_is_not_taken_for_zero(string row, double kg, string status)
    {
        using var project = Of("A,2010,,100,,,\nA,2020,open,60,,,\n" + row, 2020, "\"carry\"");

        Near.Equal(kg, project.Kg());
        Assert.Equal(status, Assert.Single(project.Compile().Completeness()).Status);
    }

    [Fact]
    public void A_row_that_is_not_estimated_holds_no_other()
    {
        using var project = Of("A,2010,,100,,,\nA,2015,open,NE,,,\nA,2020,open,100,,,\n", 2015, "\"interpolate\"");

        Near.Equal(100, project.Kg());
    }

    [Fact]
    public void A_part_that_stood_beside_the_rest_and_stops_is_late()
    {
        using var project = Of("A,2019,,20,,,\nA,2019,chimney,80,,,\nA,2020,,21,,,\n", 2020);

        Assert.Equal(["missing-activity"], project.Codes());
    }

    [Theory]
    [InlineData("A,2010,old,100,0.30001,0.3,\nA,2020,old,200,0.30002,0.3,\n")]
    [InlineData("A,2010,old,100,0.3,0.3,K1\nA,2020,old,200,0.8,0.8,K1\n")]
    [InlineData("A,2010,old,100,0.3,0.3,K1\nB,2020,old,200,1.8,0.8,K1\n")]
    [InlineData("A,2010,old,100,0.3,0.3,K1\nA,2020,zigzag,200,0.3,0.3,K1\n")]
    [InlineData("A,2010,old,100,0.3,0.3,1\nA,2020,old,200,0.3,0.3,2\n")]
    public void A_kiln_that_moves_or_is_converted_stays_one_kiln(string rows)
    {
        foreach (var (year, kg) in new[] { (2010, 100), (2018, 180), (2020, 200), (2021, 200) })
        {
            using var project = Of(rows, year, "[\"interpolate\", \"carry\"]");
            Near.Equal(kg, project.Kg());
        }
    }

    [Fact]
    public void An_interpolated_point_stands_where_it_does_in_the_nearest_year()
    {
        using var project = Of("A,2010,,100,0.3,0.3,K1\nA,2020,,200,0.8,0.8,K1\n", 2018, "\"interpolate\"");

        Assert.Equal((1, 1), Assert.Single(project.Cells()).Key);
    }

    [Theory]
    [InlineData("A,2010,old,100,,,\nA,2020,new,100,,,\n")]
    [InlineData("A,2010,,100,0.3,0.3,\nA,2020,,100,0.8,0.8,\n")]
    public void A_series_that_is_carried_beside_a_likely_successor_is_named(string rows)
    {
        using var project = Of(rows, 2020, "\"carry\"");

        Assert.Equal(new Origin("activity.csv", 2), project.Warning("fill-may-double").Origin);
    }

    [Theory]
    [InlineData("A,2010,,100,,,\nA,2015,,NE,,,\nA,2015,x,60,,,\nA,2015,y,40,,,\n", 100)]
    [InlineData("A,2010,x,60,,,\nA,2010,y,40,,,\nA,2015,x,,,,\nA,2015,y,,,,\nA,2015,,100,,,\n", 100)]
    [InlineData("A,2010,fck,100,0.3,0.3,K1\nA,2015,fck,NE,0.3,0.3,K1\nA,2015,zig,80,0.3,0.3,K1\n", 80)]
    public void A_row_that_is_not_estimated_is_not_filled_on_top_of_its_successor(string rows, double kg)
    {
        using var project = Of(rows, 2015, "\"carry\"");

        Near.Equal(kg, project.Kg());
        Assert.Contains("regrouped-series", project.Codes());
    }

    [Theory]
    [InlineData("A,2010,fck,100,0.3,0.3,K1\nA,2013,,NO,0.3,0.3,K1\n")]
    [InlineData("A,2010,open,100,,,\nA,2013,,NO,,,\n")]
    public void Not_occurring_with_no_technology_closes_every_technology(string rows)
    {
        using var project = Of("B,2015,,7,,,\n" + rows, 2015, "\"carry\"");

        Near.Equal(7, project.Kg());
    }

    [Fact]
    public void Neighbours_with_two_ids_are_two_sites()
    {
        const string Rows = "A,2010,,100,0.2,0.2,K1\nA,2015,,50,0.2004,0.2,K2\nA,2020,,100,0.2,0.2,K1\n";
        using var project = Of(Rows, 2015, "\"interpolate\"");

        Near.Equal(150, project.Kg());
    }

    [Fact]
    public void A_site_that_is_moved_to_another_sector_counts_once()
    {
        using var project = Of("", 2015, "\"carry\"")
            .Replacing("sector = \"homes\", ", "")
            .With(
                "activity.csv",
                "region,year,sector,value,lon,lat,id\nA,2010,old,100,0.3,0.3,K1\nA,2015,new,90,0.3,0.3,K1\n"
            );

        Near.Equal(90, project.Kg());
    }

    [Theory]
    [InlineData("0.30001,0.3,K1", true)]
    [InlineData("0.3,0.3,", true)]
    [InlineData("0.3,0.3,K2", false)]
    [InlineData("0.8,0.3,K1", false)]
    public void A_point_that_is_listed_twice_is_named(string second, bool isNamed)
    {
        using var project = Of($"A,2015,,100,0.3,0.3,K1\nA,2015,,100,{second}\n", 2015);

        Assert.Equal(isNamed, project.Codes().Contains("repeated-point"));
    }

    [Fact]
    public void One_id_in_two_regions_and_years_is_named()
    {
        using var project = Of("A,2010,,100,0.3,0.3,1\nB,2015,,50,1.3,0.3,1\n", 2015);

        Assert.Equal(new Origin("activity.csv", 3), project.Warning("moved-point").Origin);
    }

    /// <param name="rows">Of region, year, technology, value, lon, lat and id.</param>
    private static Project Of(string rows, int year, string fill = "[]") =>
        new Project()
            .With("activity.csv", "region,year,technology,value,lon,lat,id\n" + rows)
            .Replacing(
                "[\"activity.csv\"]",
                """[{ file = "activity.csv", constants = { sector = "homes", fuel = "coal", unit = "t" } }]"""
            )
            .With("factors.csv", Project.FactorHeader + "coal,EC,1,kg/t\n")
            .WithActivityKey($"fill = {fill}")
            .InYear(year);
}
