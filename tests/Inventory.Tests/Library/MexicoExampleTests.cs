namespace Inventory.Tests.Library;

/// <summary>Known answers of Christian et al. 2009 and Zavala et al. 2018, through the engine and the built-in sets.</summary>
public class MexicoExampleTests
{
    [Fact]
    public void The_grid_adds_up_to_the_national_totals_of_Table_7()
    {
        using var project = new Project();
        Project
            .Run(
                "build",
                Repository.Path("data/mexico-2007"),
                "--out",
                project.Path("out"),
                "--store",
                project.Path("s.db"),
                "--set",
                "output.formats=parquet"
            )
            .Succeeded();
        var kg = Assert.Single(
            Duck.Rows(
                $"""SELECT sum("PM2.5"), sum(NMVOC), sum(CO), sum(NOx), sum(CH4), sum(NH3) FROM '{project.Path("out/grid.parquet")}'"""
            )
        );
        Assert.Equal([0.46, 3.67, 3.97, 0.14, 0.23, 0.03], kg.Select(v => Math.Round((double)v! / 1e9, 2)));
    }

    [Fact]
    public void A_state_gets_its_share_of_the_census()
    {
        using var project = Project.From("data/mexico-2007");
        Near.Equal(68e9 * 4_132_148 / 126_014_024 * 58.4e-3, project.Kg("CO", "MX-OAX"), 1e-9);
    }

    /// <summary>One tonne, so that kg emitted equal g/kg.</summary>
    [Theory]
    [InlineData("open-fire", "PM2.5", "6.73")]
    [InlineData("open-fire", "NMVOC", "4.46")]
    [InlineData("open-fire", "CO", "58.4")]
    [InlineData("open-fire", "CH4", "3.35")]
    [InlineData("open-fire", "NH3", "0.44")]
    [InlineData("patsari", "NMVOC", "1.68")]
    [InlineData("patsari", "CO", "35.2")]
    [InlineData("patsari-firebox", "CO", "48.9")]
    public void Wood_gets_the_average_of_Table_3(string technology, string pollutant, string average)
    {
        using var project = Using("christian2009", $"wood,{technology},1,t dry");
        var printed = new Printed(average);
        Assert.Equal(printed.Value, project.Kg(pollutant), printed.Rounding * 1.001);
    }

    /// <summary>
    /// The paper counts kilns but not firings a year, so each kiln fires once, with Table 1's load. Kilns × bricks ×
    /// kg a brick × MJ/kg gives the energy; methane, published per fuel only, also goes through the heating value.
    /// </summary>
    [Theory]
    [InlineData("PM2.5", 0.07, 0.27)]
    [InlineData("CH4", 5.92 / 18.93, 3.34 / 17.18)]
    public void One_firing_of_Mexicos_traditional_kilns_matches_the_hand_calculation(
        string pollutant,
        double fixedGramsPerMJ,
        double campaignGramsPerMJ
    )
    {
        using var project = Using("zavala2018", "wood,,17000,kilns")
            .With("kilns.csv", File.ReadAllText(Repository.Path("data/properties/zavala2018.csv")))
            .WithFactorKey("fuels = \"kilns.csv\"")
            .WithStep("scale", "traditional.csv", "value\n0.97\n")
            .WithStep(
                "split",
                "types.csv",
                FormattableString.Invariant($"to_technology,share\nfixed-kiln,{75.0 / 97}\ncampaign-kiln,{22.0 / 97}\n")
            )
            .WithStep(
                "scale",
                "loads.csv",
                "technology,value,unit\nfixed-kiln,21780,bricks/kiln\ncampaign-kiln,9898,bricks/kiln\n"
            );
        double fixedMJ = 12_750.0 * 21_780 * 3.03 * 2.22,
            campaignMJ = 3_740.0 * 9_898 * 3.95 * 2.16;
        Near.Equal(
            ((fixedMJ * fixedGramsPerMJ) + (campaignMJ * campaignGramsPerMJ)) / 1000,
            project.Kg(pollutant),
            1e-9
        );
    }

    private static Project Using(string set, string activity) =>
        new Project()
            .With("activity.csv", $"region,year,sector,fuel,technology,value,unit\nA,2014,all,{activity}\n")
            .Replacing("files = [\"factors.csv\"]", $"library = [\"{set}\"]");
}
