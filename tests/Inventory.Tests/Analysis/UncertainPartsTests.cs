namespace Inventory.Tests.Analysis;

/// <summary>Values that are made of several rows: filled years, and totals less their points.</summary>
public class UncertainPartsTests
{
    private const string Included = "points = \"included\"";
    private const string Total = "A,2014,homes,coal,1000,t,100,,,\n";

    [Theory]
    [InlineData("A,2014,homes,coal,900,t,0,0.2,0.2,\n")]
    [InlineData("A,2014,homes,coal,900,t,200,0.2,0.2,\n")]
    [InlineData("A,2014,homes,coal,1000,t,50,0.2,0.2,\n")]
    [InlineData("A,2014,homes,coal,0.3,kt,0.1,0.2,0.2,\nA,2014,homes,coal,700,t,70,0.7,0.7,\n")]
    public void Locating_part_of_a_total_changes_none_of_its_draws(string points)
    {
        using var whole = UncertainProject.Of(Total);
        using var located = UncertainProject.Of(Total + points, Included);
        var analysis = located.Analyse();
        double highKg = whole.Analyse().Total().HighKg;

        Assert.Equal(4, analysis.Intervals.Count);
        Assert.All(analysis.Intervals, interval => interval.HasMeanAndSd(1000, 100));
        Assert.All(analysis.Intervals, interval => Near.Equal(highKg, interval.HighKg, 1e-9));
        Assert.Equal(2, Assert.Single(analysis.Drivers).Input.Origin.Line);
    }

    [Theory]
    [InlineData(900)]
    [InlineData(1000)]
    public void A_cell_that_holds_a_whole_region_has_the_interval_of_its_total(int tonnes)
    {
        using var project = UncertainProject
            .Of($"{Total}A,2014,homes,coal,{tonnes},t,200,0.2,0.2,\n", Included)
            .Replacing("resolution = 0.5", "resolution = 1");
        var total = project.RunUncertainty("--grid", "--draws", "1000", "--json").Result["intervals"]![0]!;

        string cells = project.Path("out/grid_uncertainty.parquet");
        Near.Equal((double)total["p2_5_kg"]!, Duck.Number($"SELECT sum(EC_p2_5) FROM '{cells}'"), 1e-9);
        Near.Equal((double)total["p97_5_kg"]!, Duck.Number($"SELECT sum(EC_p97_5) FROM '{cells}'"), 1e-9);
    }

    [Fact]
    public void The_cells_of_a_small_rest_reach_down_to_zero_and_no_further()
    {
        using var project = UncertainProject.Of(Total + "A,2014,homes,coal,900,t,0,0.2,0.2,\n", Included);
        project.RunUncertainty("--grid");
        Assert.Equal(0, Duck.Number($"SELECT min(EC_p2_5) FROM '{project.Path("out/grid_uncertainty.parquet")}'"));
    }

    [Fact]
    public void The_calorific_value_that_converts_an_included_point_cancels_too()
    {
        using var project = UncertainProject
            .Of(Total + "A,2014,homes,coal,18,TJ,0,0.2,0.2,\n", Included)
            .With("fuels.csv", "fuel,property,value,unit,sd\ncoal,ncv,20,MJ/kg,4\n")
            .WithFactorKey("fuels = \"fuels.csv\"");
        project.Analyse().Total().HasMeanAndSd(1000, 100);
    }

    [Fact]
    public void An_interpolated_point_cancels_in_an_interpolated_total()
    {
        using var project = UncertainProject.Of(
            """
            A,2013,homes,coal,800,t,60,,,
            A,2015,homes,coal,1200,t,80,,,
            A,2013,homes,coal,500,t,90,0.2,0.2,
            A,2015,homes,coal,700,t,90,0.2,0.2,
            """,
            Included + "\nfill = [\"interpolate\"]"
        );
        project.Analyse().Total().HasMeanAndSd(1000, double.Hypot(30, 40));
    }

    [Theory]
    [InlineData("interpolate", 91, 27.0000018518)]
    [InlineData("carry", 10, 0.1)]
    public void A_filled_year_has_the_errors_of_its_rows_by_their_weights(string rule, double kg, double sd)
    {
        using var project = UncertainProject.Of(
            "A,2005,homes,coal,10,t,0.1,,,\nA,2015,homes,coal,100,t,30,,,\n",
            $"fill = [\"{rule}\"]"
        );
        var analysis = project.Analyse();
        analysis.Total().HasMeanAndSd(kg, sd);
        Assert.Empty(analysis.Unstated);
    }

    [Fact]
    public void A_year_that_follows_a_surrogate_keeps_the_relative_sd_of_its_row()
    {
        using var project = UncertainProject
            .Of("A,2013,homes,coal,100,t,10,,,\n", "fill = [\"surrogate\"]\nsurrogate = \"people.csv\"")
            .With("people.csv", "year,value\n2013,2\n2014,3\n");
        project.Analyse().Total().HasMeanAndSd(150, 15);
    }

    [Fact]
    public void An_interpolated_scale_has_the_errors_of_both_years()
    {
        using var project = UncertainProject
            .OfExactly1000Tonnes()
            .With("scale.csv", "year,value,sd\n2013,1,0.06\n2015,3,0.08\n")
            .Adding("[[steps]]\nscale = { file = \"scale.csv\", years = \"interpolate\" }");
        project.Analyse().Total().HasMeanAndSd(2000, 50);
    }

    [Fact]
    public void An_interpolated_factor_has_the_errors_of_both_years_and_of_their_conversions()
    {
        // Half of 1 ± 0.06 kg/t, and half of 150 ± 4 g/GJ × 20 ± 1.6 GJ/t: the sds are 30, 40 and 120 kg.
        using var project = UncertainProject
            .OfExactly1000Tonnes()
            .With(
                "factors.csv",
                "year,fuel,pollutant,value,unit,sd\n2013,coal,EC,1,kg/t,0.06\n2015,coal,EC,150,g/GJ,4\n"
            )
            .Replacing("[\"factors.csv\"]", "[{ file = \"factors.csv\", years = \"interpolate\" }]")
            .With("fuels.csv", "fuel,property,value,unit,sd\ncoal,ncv,20,MJ/kg,1.6\n")
            .WithFactorKey("fuels = \"fuels.csv\"");
        project.Analyse().Total().HasMeanAndSd(2000, 130);
    }

    [Fact]
    public void An_interpolated_property_has_the_errors_of_both_years()
    {
        using var project = UncertainProject
            .OfExactly1000Tonnes()
            .With("factors.csv", "fuel,pollutant,value,unit,sd\ncoal,EC,100,g/GJ,0\n")
            .With(
                "fuels.csv",
                "year,fuel,property,value,unit,sd\n2013,coal,ncv,18,MJ/kg,0.6\n2015,coal,ncv,22,MJ/kg,0.8\n"
            )
            .WithFactorKey("fuels = { file = \"fuels.csv\", years = \"interpolate\" }");
        project.Analyse().Total().HasMeanAndSd(2000, 50);
    }
}
