namespace Inventory.Tests.Ledger;

public class ScenarioTests
{
    private static double Kg(string recipe, string? scenario, string pollutant, Func<Total, bool>? where = null) =>
        EmissionInventory
            .Compile(Recipe.Load(recipe), new() { Scenario = scenario })
            .Totals()
            .Where(t => t.Pollutant == pollutant && (where?.Invoke(t) ?? true))
            .Sum(t => t.EmissionKg ?? 0);

    private static Project Scenario(string kind, string table) =>
        new Project().With("s.csv", table).Adding($"[scenarios.s]\nsteps = [{{ {kind} = \"s.csv\" }}]");

    [Fact]
    public void A_stove_swap_can_halve_the_fuel_and_bring_its_own_factor()
    {
        using var project = Scenario("split", "to_technology,share,fuel_use\nold,0.4,\nnew,0.6,0.5\n")
            .Adding("factors = [\"f.csv\"]")
            .With("f.csv", "fuel,technology,pollutant,value,unit\ncoal,new,EC,1,g/kg\n");
        Assert.Equal(
            (20_000, 8_000 + 3_000),
            (Kg(project.RecipePath, null, "EC"), Math.Round(Kg(project.RecipePath, "s", "EC"), 6))
        );
        project.Build("--scenario", "ss").Refused("--scenario", "Did you mean \"s\"?");
    }

    [Fact]
    public void A_fuel_switch_at_equal_energy_goes_through_both_calorific_values()
    {
        using var project = Scenario("split", "fuel,to_fuel,share,equal\ncoal,lpg,1,energy\n")
            .WithFuels("coal,ncv,25,MJ/kg\nlpg,ncv,50,MJ/kg\n")
            .With("factors.csv", Project.FactorHeader + "coal,EC,2,g/kg\nlpg,EC,0.1,g/kg\n");
        Near.Equal(5e6 * 1e-4, Kg(project.RecipePath, "s", "EC"));
    }

    [Theory]
    [InlineData("EC,80%,0.5", 0.6, 1, 12_000 + 14_000)]
    [InlineData(",0.8,0.5", 0.6, 0.6, 0.6 * 34_000)]
    [InlineData("PM2.5,0.5,", 1, 1, 17_000)]
    public void A_control_removes_efficiency_times_reach_and_a_derived_pollutant_follows(
        string row,
        double ec,
        double oc,
        double pm
    )
    {
        using var project = Scenario("control", $"pollutant,efficiency,reach\n{row}\n")
            .With("factors.csv", Project.FactorHeader + "coal,EC,2,g/kg\ncoal,OC,1,g/kg\n")
            .WithFactorKey("derived = { \"PM2.5\" = { EC = 1.0, OC = 1.4 } }");
        Near.Equal(20_000 * ec, Kg(project.RecipePath, "s", "EC"));
        Near.Equal(10_000 * oc, Kg(project.RecipePath, "s", "OC"));
        Near.Equal(pm, Kg(project.RecipePath, "s", "PM2.5"));
    }

    /// <summary>In Guangxi all raw coal burns in simple stoves. The paper's 47% comes from means that it has rounded to 0.16 and 0.30.</summary>
    [Theory]
    [InlineData("anthracite-chunk", 47)]
    [InlineData("bituminous-chunk", 53)]
    public void Mini_boilers_cut_EC_as_Sun_et_al_found(string fuel, double percent)
    {
        double In(string? scenario) =>
            Kg(Repository.Path("data/china-2014"), scenario, "EC", t => t.Region == "CN-GX" && t.Fuel == fuel);
        Assert.Equal(percent, Math.Round(100 * (1 - (In("mini-boilers") / In(null)))));
    }

    [Fact]
    public void Patsari_stoves_burn_half_of_Mexicos_68_Tg_at_the_chimneys_CO_factor() =>
        Near.Equal(34e9 * 0.0352, Kg(Repository.Path("data/mexico-2007"), "patsari", "CO"), 1e-3);

    [Theory]
    [InlineData(2012, "[\"interpolate\"]", 12_000, "interpolated between 2010 and 2014")]
    [InlineData(2013, "[\"interpolate\"]", 16_000, "interpolated between 2010 and 2014")]
    [InlineData(2013, "[\"carry\"]", 4_000, "carried from 2010")]
    [InlineData(2016, "[\"interpolate\", \"carry\"]", 20_000, "carried from 2014")]
    [InlineData(2016, "[\"surrogate\"]\nsurrogate = \"people.csv\"", 22_000, "following people.csv from 2014")]
    [InlineData(2014, "[\"carry\"]", 20_000, "")]
    public void A_gap_is_filled_by_the_rule_named_and_is_marked(int year, string rule, double kg, string mark)
    {
        using var project = new Project()
            .With(
                "activity.csv",
                Project.ActivityHeader + "A,2010,homes,coal,2000,t\nA,2013,homes,coal,NE,t\nA,2014,homes,coal,10,kt\n"
            )
            .With("people.csv", "region,2014,2016\nA,50,55\n")
            .Replacing("[factors]", $"fill = {rule}\n[factors]");
        project.Build("--year", $"{year}").Succeeded();
        foreach (string file in new[] { "totals.csv", "totals.parquet" })
            Assert.Equal(
                [kg, mark],
                Duck.Rows(
                        $"SELECT round(emission_kg::DOUBLE, 6), coalesce(filled, '') FROM '{project.Path("out/" + file)}'"
                    )
                    .Single()
            );
    }

    [Fact]
    public void With_no_rule_a_gap_stays_a_gap_and_is_said()
    {
        using var project = new Project()
            .With(
                "activity.csv",
                Project.ActivityHeader + "A,2014,homes,coal,10,kt\nB,2013,homes,coal,1,kt\nB,2015,homes,coal,1,kt\n"
            )
            .WithStep("scale", "s.csv", "year,value\n2013,2\n");
        Assert.Equal(20_000, project.Kg());
        Assert.All(
            [
                "line 3: B / 2014 / homes / coal has no row",
                "s.csv, line 2: There is this row for 2013, but none for 2014",
            ],
            text => Assert.Contains(text, project.Validate().Error)
        );
    }
}
