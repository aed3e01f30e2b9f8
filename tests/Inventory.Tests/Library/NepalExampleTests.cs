namespace Inventory.Tests.Library;

/// <summary>
/// Jayarathne et al. 2018 print no national emission, so the totals are their figures multiplied by hand:
/// 1.1 Mt × 60% = 660 kt burned, at 7.37 g PM2.5/kg dry and (124 + 82) / 2 = 103 damp, of which 77% is OC.
/// </summary>
public class NepalExampleTests
{
    private static readonly Lazy<EmissionInventory> Dry = Compile("inventory.toml"),
        Damp = Compile("damp.toml");

    private static Lazy<EmissionInventory> Compile(string recipe) =>
        new(() => EmissionInventory.Compile(Recipe.Load(Repository.Path($"data/nepal-waste/{recipe}"))));

    private static double Kg(Lazy<EmissionInventory> inventory, string pollutant) =>
        inventory.Value.Totals().Where(t => t.Pollutant == pollutant).Sum(t => t.EmissionKg ?? 0);

    [Fact]
    public void The_zones_add_up_to_the_printed_1_1_Mt_of_waste() =>
        Assert.Equal(
            1.1e6,
            Duck.Number($"SELECT sum(value)::DOUBLE FROM '{Repository.Path("data/nepal-waste/waste.csv")}'")
        );

    [Theory]
    [InlineData("PM2.5", 4_864_200, 67_980_000)]
    [InlineData("OC", 3_745_434, 52_344_600)]
    [InlineData("EC", 126_469.2, 1_767_480)] // 2.6% of PM2.5
    [InlineData("lead", 2772.594, 38_748.6)] // 0.057% of PM2.5
    [InlineData("antimony", 1216.05, 16_995)] // 0.025% of PM2.5
    [InlineData("benzo(a)pyrene", 374.5434, 5234.46)] // 0.10 mg/g OC
    public void Dry_and_damp_totals_are_the_printed_figures_multiplied(string pollutant, double dry, double damp)
    {
        Near.Equal(dry, Kg(Dry, pollutant));
        Near.Equal(damp, Kg(Damp, pollutant));
    }

    /// <summary>Section 3.3 has 15 mg/kg for the dry fire itself; the example gives it the mean composition of three samples.</summary>
    [Fact]
    public void The_PAHs_of_dry_burning_are_within_a_quarter_of_the_printed_15_mg_per_kg() =>
        Near.Equal(
            15,
            Dry.Value.Totals()
                .Where(t => t.Pollutant.EndsWith("ene", StringComparison.Ordinal))
                .Sum(t => t.EmissionKg ?? 0) / 660,
            0.25
        );

    [Fact]
    public void Nickel_is_below_detection_and_so_not_estimated_rather_than_zero() =>
        Assert.Equal(
            [(null, "NE")],
            Dry.Value.Totals().Where(t => t.Pollutant == "nickel").Select(t => (t.EmissionKg, t.Notation)).Distinct()
        );

    [Fact]
    public void The_grid_holds_all_of_the_lead_and_of_a_PAH_with_commas_in_its_name()
    {
        using var project = new Project();
        Project
            .Run(
                "build",
                Repository.Path("data/nepal-waste"),
                "--out",
                project.Path("out"),
                "--store",
                project.Path("s.db")
            )
            .Succeeded();
        Near.Equal(2772.594, Duck.Number($"SELECT sum(lead) FROM '{project.Path("out/grid.parquet")}'"), 1e-9);
        Near.Equal(
            299.63472,
            Duck.Number($"SELECT sum(\"indeno(1,2,3-cd)pyrene\") FROM '{project.Path("out/grid.parquet")}'"),
            1e-9
        );
    }
}
