namespace Inventory.Tests.Chemistry;

public class ParticleTests
{
    private const string Smoke = "PM2.5=10; PM10=12; OC=4; EC=1; sulfate=0.4; chloride=0.2";

    [Theory]
    [InlineData("coal", 1.6)]
    [InlineData("firewood", 2.8)]
    [InlineData("rice straw", 2.8)]
    [InlineData("dung", 2.8)]
    public void Organic_matter_is_apart_from_OC_and_the_remainder_makes_up_PM25(string fuel, double ncom)
    {
        using var project = Stove.Burning(Smoke, fuel);
        project
            .Speciate()
            .Has(
                ("PEC", 1),
                ("POC", 4),
                ("PNCOM", ncom),
                ("PSO4", 0.4),
                ("PCL", 0.2),
                ("PMOTHR", 4.4 - ncom),
                ("PMC", 2)
            );
    }

    [Fact]
    public void A_part_that_a_mechanism_lacks_is_in_its_remainder()
    {
        using var project = Stove.Burning(Smoke);
        project.Speciate(ExportModel.WrfChem, "gocart").Has(("BC", 1), ("OC", 4), ("PM_25", 5), ("PM_10", 2));
        var sorgam = project.Speciate(ExportModel.WrfChem);
        sorgam.Has(
            ("ECI", 0.25),
            ("ECJ", 0.75),
            ("ORGI", 1.4),
            ("ORGJ", 4.2),
            ("SO4I", 0.1),
            ("SO4J", 0.3),
            ("PM25I", 0.75),
            ("PM25J", 2.25),
            ("PM_10", 2)
        );
        Assert.Equal(3, sorgam.Speciation.EmissOpt);
        Assert.True(Assert.Single(sorgam.Speciation.Unmapped) is { Pollutant: "chloride", IsCounted: true });
    }

    [Fact]
    public void GEOS_Chem_takes_carbon_in_two_kinds_and_the_rest_is_listed()
    {
        using var project = Stove.Burning(Smoke);
        var result = project.Speciate(ExportModel.Hemco);
        result.Has(("BCPI", 0.2), ("BCPO", 0.8), ("OCPI", 2), ("OCPO", 2), ("SO4", 0.4));
        Assert.Equal(
            [2.8, 1.6, 0.2, 2],
            "PM2.5 NCOM chloride PM10".Split(' ').Select(p => Math.Round(result.Lost(p), 9))
        );
    }

    [Fact]
    public void Default_organic_matter_shrinks_before_measured_carbon_does()
    {
        using var project = Stove.Burning("PM2.5=10; PM10=9; OC=8; EC=1", "wood");
        var result = project.Speciate();
        result.Has(("PEC", 1), ("POC", 8), ("PNCOM", 1), ("PMOTHR", 0), ("PMC", 0));
        Assert.Contains("room for 0.125 g", result.Warnings);
        Assert.Contains("less PM10 than PM2.5", result.Warnings);
    }

    [Fact]
    public void Measured_parts_above_PM25_are_scaled_and_the_excess_is_listed()
    {
        using var project = Stove.Burning("PM2.5=10; OC=15; EC=5");
        var result = project.Speciate();
        result.Has(("PEC", 2.5), ("POC", 7.5), ("PNCOM", 0), ("PMOTHR", 0));
        Near.Equal(7.5, result.Lost("OC"));
        Assert.Contains("scaled by 0.5", result.Warnings);
    }

    [Fact]
    public void Without_PM25_the_carbon_is_still_written_and_the_assumption_is_said()
    {
        using var project = Stove
            .Burning("OC=4; EC=1; PM10=9; TSP=10")
            .Adding("[[species.sources]]\nfuels = \"coal\"\nncom = 0.25");
        var result = project.Speciate();
        result.Has(("PEC", 1), ("POC", 4), ("PNCOM", 1));
        Near.Equal(3, result.Lost("PM10"));
        Near.Equal(1, result.Lost("TSP"));
        Assert.Contains("has no PM2.5", result.Warnings);
        Assert.Contains("PMOTHR", result.Speciation.Absent);
    }

    [Fact]
    public void Components_that_the_list_of_pollutants_leaves_out_are_used_where_their_parent_is_in()
    {
        using var project = Stove
            .Burning("PM2.5=10; EC=1; K=0.5; K+=0.3; Ca=0.1; benzene=1")
            .Replacing("[regions]", "pollutants = [\"PM2.5\"]\n[regions]");
        project.Speciate().Has(("PEC", 1), ("PK", 0.3), ("PCA", 0.1), ("PMOTHR", 8.6));
    }

    [Fact]
    public void PM25_with_no_known_part_is_all_remainder_with_a_warning()
    {
        using var project = Stove.Burning("PM2.5=10");
        var result = project.Speciate();
        result.Has(("PMOTHR", 10));
        Assert.Contains("no measured parts and no profile", result.Warnings);
    }

    [Fact]
    public void A_PAH_is_listed_as_counted_within_OC()
    {
        using var project = Stove.Burning("PM2.5=10; OC=5; BaP=0.01");
        var result = project.Speciate();
        result.Has(("POC", 5), ("PNCOM", 2), ("PMOTHR", 3));
        Assert.True(Assert.Single(result.Speciation.Unmapped) is { Pollutant: "benzo(a)pyrene", IsCounted: true });
    }

    [Fact]
    public void A_profile_fills_what_was_not_measured_and_keeps_its_ratio_of_organic_matter()
    {
        using var project = Stove
            .Burning("PM2.5=10; OC=2")
            .WithProfile(
                "coal,,PM2.5,POC,0.5\ncoal,,PM2.5,PNCOM,0.1\ncoal,,PM2.5,EC,0.2\ncoal,,PM2.5,PSI,0.05\n,,PM2.5,EC,0.9\n"
            );
        project.Speciate().Has(("POC", 2), ("PNCOM", 0.4), ("PEC", 2), ("PSI", 0.5), ("PMOTHR", 5.1));
        project.Speciate(ExportModel.WrfChem, "mozcart").Has(("OC", 2), ("BC", 2), ("PM_25", 6));
    }

    [Fact]
    public void A_profile_above_100_percent_is_rescaled_with_a_warning()
    {
        using var project = Stove.Burning("PM2.5=10").WithProfile(",,PM2.5,EC,75%\n,,PM2.5,sulfate,50%\n");
        var result = project.Speciate();
        result.Has(("PEC", 6), ("PSO4", 4), ("PMOTHR", 0));
        Assert.Contains("profiles.csv, line 2: The shares of this profile of PM2.5 add up to 125%", result.Warnings);
    }

    [Fact]
    public void The_gridded_inventories_of_a_sector_are_speciated_together()
    {
        static string Raster(double grams) =>
            FormattableString.Invariant($"ncols 1\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n{grams}\n");
        using var project = Stove.Burning("CO=28.01");
        foreach (var (name, grams) in new[] { ("PM25", 10.0), ("BC", 1), ("OC", 4), ("PM10", 12) })
            project
                .With(name + ".asc", Raster(grams))
                .Adding(
                    $"[[gridded]]\nfile = \"{name}.asc\"\nsector = \"industry\"\nvariables = {{ {name} = 1 }}\nunit = \"g\""
                );
        project.Speciate().Has(("CO", 1), ("PEC", 1), ("POC", 4), ("PNCOM", 1.6), ("PMOTHR", 3.4), ("PMC", 2));
    }
}
