namespace Inventory.Tests.Building;

/// <summary>Known answers of Sun et al. 2018, and the totals that <see cref="ChinaArithmetic"/> derives.</summary>
public class ChinaTests
{
    private static readonly Lazy<EmissionInventory> Coal = new(() =>
        EmissionInventory.Compile(Recipe.Load(Repository.Path("data/china-2014")))
    );

    private static double Kg(EmissionInventory inventory, string pollutant) =>
        inventory.Totals().Where(t => t.Pollutant == pollutant).Sum(t => t.EmissionKg ?? 0);

    [Fact]
    public void Household_coal_gives_the_published_338_Gg_OC_and_529_Gg_EC() =>
        Assert.Equal((338, 529), (Math.Round(Kg(Coal.Value, "OC") / 1e6), Math.Round(Kg(Coal.Value, "EC") / 1e6)));

    [Theory]
    [InlineData("OC", 337892930.1333333)]
    [InlineData("EC", 528980734.3)]
    [InlineData("PM2.5", 1002030836.4866667)]
    [InlineData("CO", 7330797340.0)]
    [InlineData("SO2", 145098786.0)]
    [InlineData("NOx", 183531730.0)]
    [InlineData("CO2", 177581091758.27994)]
    [InlineData("CH4", 557783555.008176)]
    [InlineData("NMVOC", 899890802.0798572)]
    [InlineData("NH3", 557783.555008176)]
    public void Household_coal_gives_what_plain_arithmetic_on_its_tables_does(string pollutant, double kg)
    {
        Near.Equal(kg, ChinaArithmetic.CoalKg(pollutant));
        Near.Equal(kg, Kg(Coal.Value, pollutant), 1e-9);
    }

    [Fact]
    public void Tibet_is_not_estimated_rather_than_zero() =>
        Assert.Equal(
            [(null, "NE")],
            Coal.Value.Totals().Where(t => t.Region == "CN-XZ").Select(t => (t.EmissionKg, t.Notation)).Distinct()
        );

    [Fact]
    public void The_grid_adds_up_to_the_totals_and_Guangxi_has_the_published_density()
    {
        using var project = new Project();
        Project
            .Run(
                "build",
                Repository.Path("data/china-2014"),
                "--out",
                project.Path("out"),
                "--store",
                project.Path("s.db")
            )
            .Succeeded();

        string grid = project.Path("out/grid.parquet");
        Near.Equal(ChinaArithmetic.CoalKg("OC"), Duck.Number($"SELECT sum(OC) FROM '{grid}'"), 1e-9);
        Near.Equal(ChinaArithmetic.CoalKg("EC"), Duck.Number($"SELECT sum(EC) FROM '{grid}'"), 1e-9);

        var guangxi = project.Json("out/regions.geojson")["features"]!
            .AsArray()
            .Select(f => f!["properties"]!)
            .Single(p => (string)p["region"]! == "CN-GX");
        Near.Equal(6.01, (double)guangxi["EC_kg_km2"]!, 0.01);
    }

    [Fact]
    public void The_composite_factors_come_out_of_the_library_and_split_steps()
    {
        using var project = Composite();
        Assert.Equal((4.29, 4.43), (Math.Round(project.Kg("OC"), 2), Math.Round(project.Kg("EC"), 2)));
    }

    [Theory]
    [InlineData("OC", 191119211.55673888)]
    [InlineData("EC", 31161418.97352593)]
    public void Crop_residues_give_what_plain_arithmetic_on_their_tables_does(string pollutant, double kg)
    {
        var crops = EmissionInventory.Compile(Recipe.Load(Repository.Path("data/china-crops-2016")));

        Near.Equal(kg, ChinaArithmetic.CropKg(pollutant));
        Near.Equal(kg, Kg(crops, pollutant), 1e-9);
    }

    /// <summary>One tonne of the paper's mix of coals, so that kg emitted equal g/kg.</summary>
    internal static Project Composite() =>
        new Project()
            .With("activity.csv", Project.ActivityHeader + "A,2014,homes,coal,1,t\n")
            .Replacing("files = [\"factors.csv\"]", "library = [\"sun2018\"]")
            .WithStep("split", "forms.csv", "to_fuel,share\nchunk,0.8\nbriquette,0.2\n")
            .WithStep(
                "split",
                "stoves.csv",
                "fuel,to_technology,share\nbriquette,WJ,1\nchunk,SC,0.333333333333\nchunk,HD,0.333333333333\nchunk,LW,0.333333333333\n"
            )
            .WithStep(
                "split",
                "ranks.csv",
                "fuel,to_fuel,share\nchunk,bituminous-chunk,0.8\nchunk,anthracite-chunk,0.2\nbriquette,bituminous-briquette,0.8\nbriquette,anthracite-briquette,0.2\n"
            );
}
