namespace Inventory.Tests.Ledger;

/// <summary>Steps and factors that meet each other. Unless a test says otherwise, A burns 10 kt of coal.</summary>
public sealed class CompositionTests : IDisposable
{
    private const string ByTechnology = "fuel,technology,pollutant,value,unit\n";
    private const string Swap = "technology,to_technology,share,fuel_use\nold,zigzag,1,0.8\n";

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("PM2.5,0.9", "EC,0.5")]
    [InlineData("EC,0.5", "PM2.5,0.9")]
    public void Controls_of_a_share_and_of_its_whole_multiply(string first, string second)
    {
        Factors("coal,PM2.5,10,g/kg\ncoal,EC,20,% PM2.5\n");
        Controls(first, second);

        Near.Equal(10_000 * 10 * 0.2 * 0.1 * 0.5, _project.Kg());
    }

    [Fact]
    public void A_derived_pollutant_follows_its_terms_as_they_stand_at_each_step()
    {
        Factors("coal,EC,2,g/kg\ncoal,OC,2,g/kg\n").WithFactorKey("derived = { \"PM2.5\" = { EC = 1, OC = 1.5 } }");
        Controls("EC,0.5", "PM2.5,0.5", "OC,1");

        // 2 + 3 g/kg become 1 + 3, are halved, and then lose the three quarters that are OC.
        Near.Equal(10_000 * 0.5, _project.Kg("PM2.5"));
    }

    [Theory]
    [InlineData("", 2_000, "control-after-swap")]
    [InlineData("keep", 2_000, "")]
    [InlineData("drop", 20_000, "")]
    public void A_control_stays_through_a_swap_unless_the_swap_drops_it(string word, double kg, string code)
    {
        Kilns("10,kt")
            .WithStep("control", "filters.csv", "technology,efficiency\nold,0.9\n")
            .WithStep("split", "swap.csv", $"technology,to_technology,share,controls\nold,zigzag,1,{word}\n");

        Near.Equal(kg, _project.Kg());
        Assert.Equal(code, string.Concat(_project.Codes()));
    }

    [Theory]
    [InlineData("(none)", 424, "")]
    [InlineData("", 640, "technology-replaced")]
    public void A_split_leaves_a_surveyed_kiln_alone_or_says_that_it_does_not(string technology, double kg, string code)
    {
        _project
            .With(
                "activity.csv",
                "region,year,sector,fuel,technology,value,unit\nA,2014,kilns,coal,,60,t\nA,2014,kilns,coal,zigzag,40,t\n"
            )
            .With("factors.csv", ByTechnology + "coal,zigzag,EC,1,kg/t\ncoal,fixed,EC,10,kg/t\n")
            .WithStep(
                "split",
                "types.csv",
                $"technology,to_technology,share\n{technology},zigzag,0.4\n{technology},fixed,0.6\n"
            );

        Near.Equal(kg, _project.Kg());
        Assert.Equal(code, string.Concat(_project.Codes()));
    }

    /// <summary>Before the swap, 1,000 t of brick take 100 t of coal.</summary>
    [Theory]
    [InlineData("1000,t brick", "g/kg brick", ",specific-fuel,0.1", 1000, true)]
    [InlineData("100,t", "g/kg brick", ",specific-fuel,0.1", 1000, true)]
    [InlineData("1000,t brick", "g/kg", ",specific-fuel,0.1", 80, false)]
    [InlineData("100,t", "g/kg", ",specific-fuel,0.1", 80, false)]
    [InlineData("1000,t brick", "g/kg", "zigzag,specific-fuel,0.08", 80, true)]
    [InlineData("100,t", "g/kg brick", "zigzag,specific-fuel,0.08", 1000, false)]
    public void Fuel_use_changes_the_fuel_and_not_the_bricks(
        string activity,
        string unit,
        string property,
        double kg,
        bool isNamed
    )
    {
        Kilns(activity)
            .With("factors.csv", $"{Project.FactorHeader}coal,EC,1,{unit}\n")
            .With("fuels.csv", $"fuel,technology,property,value,unit\ncoal,{property},kg/kg brick\n")
            .WithFactorKey("fuels = \"fuels.csv\"")
            .WithStep("split", "swap.csv", Swap);

        Near.Equal(kg, _project.Kg());
        Assert.Equal(isNamed, _project.Codes().Contains("fuel-use-not-applied"));
    }

    [Fact]
    public void Fuel_use_waits_for_a_later_step_that_turns_bricks_into_fuel()
    {
        Kilns("1000,t brick")
            .WithStep("split", "swap.csv", Swap)
            .WithStep("scale", "coal.csv", "value,unit\n0.1,t/t brick\n");

        Near.Equal(1000 * 0.1 * 0.8 * 2, _project.Kg());
    }

    [Fact]
    public void Fuel_use_is_not_added_to_a_kilns_own_energy_in_a_later_switch_of_fuel()
    {
        Kilns("1000,t brick")
            .With("factors.csv", Project.FactorHeader + "gas,EC,1,g/GJ\n")
            .With("fuels.csv", "fuel,technology,property,value,unit\ncoal,zigzag,specific-energy,2,MJ/kg brick\n")
            .WithFactorKey("fuels = \"fuels.csv\"")
            .WithStep("split", "swap.csv", Swap)
            .WithStep("split", "gas.csv", "to_fuel,share,equal\ngas,1,energy\n");

        Near.Equal(2, _project.Kg());
        Assert.Equal(["fuel-use-not-applied"], _project.Codes());
    }

    [Fact]
    public void Fuel_use_applies_to_charcoal_that_is_burned()
    {
        _project
            .With(
                "activity.csv",
                "region,year,sector,fuel,technology,value,unit\nA,2014,homes,charcoal,old,100,t charcoal\n"
            )
            .With("factors.csv", Project.FactorHeader + "charcoal,EC,1,g/kg charcoal\n")
            .WithStep("split", "swap.csv", Swap);

        Near.Equal(80, _project.Kg());
    }

    [Fact]
    public void Samples_on_other_bases_are_converted_and_each_counts_once()
    {
        _project["factors.csv"] = """
            fuel,pollutant,value,unit,sample
            coal,EC,1,g/kg,s1
            coal,EC,1.25,g/kg dry,s1
            coal,EC,5,g/kg dry,s2
            coal,EC,7.5,g/kg dry,s3
            """;
        _project.WithFuels("coal,moisture,20,%\n");

        Near.Equal(10_000 * (1 + 4 + 6) / 3.0, _project.Kg());
        Assert.Equal([3, 0, 0, 1, 0], _project.Counts("factors.csv"));
    }

    [Fact]
    public void A_sample_that_cannot_be_converted_is_named()
    {
        _project["factors.csv"] = "fuel,pollutant,value,unit,sample\ncoal,EC,1,g/kg,s1\ncoal,EC,0.5,g/MJ,s2\n";

        Near.Equal(10_000, _project.Kg());
        Assert.Equal(new Origin("factors.csv", 3), _project.Warning("unusable-factor").Origin);
    }

    [Theory]
    [InlineData("kt", "g/kg daf", "moisture", 0.8)]
    [InlineData("kt", "g/kg daf", "ash", 0.8)]
    [InlineData("kt daf", "g/kg", "moisture", 1 / 0.8)]
    [InlineData("kt daf", "g/kg", "ash", 1 / 0.8)]
    public void Whichever_of_moisture_and_ash_is_known_converts_in_both_directions(
        string amount,
        string factor,
        string known,
        double ratio
    )
    {
        _project["activity.csv"] = $"{Project.ActivityHeader}A,2014,homes,coal,10,{amount}\n";
        Factors($"coal,EC,1,{factor}\n").WithFuels($"coal,{known},20,%\n");

        Near.Equal(10_000 * ratio, _project.Kg());
        Assert.Equal(["assumed-basis"], _project.Codes());
    }

    [Theory]
    [InlineData("\"PM2.5\", \"OC\", \"EC\"")]
    [InlineData("\"OC\", \"EC\", \"PM2.5\"")]
    public void The_order_of_the_pollutants_changes_no_total(string order)
    {
        Factors("coal,OC,2,g/kg\ncoal,EC,1,g/kg\n")
            .With("local.csv", Project.FactorHeader + "coal,OC,30,% PM2.5\n")
            .Replacing("[\"factors.csv\"]", "[\"local.csv\", \"factors.csv\"]")
            .WithFactorKey("derived = { \"PM2.5\" = { EC = 1, OC = 1.4 } }")
            .Replacing("year = 2014", $"year = 2014\npollutants = [{order}]");

        Near.Equal(10_000 * (1 + (1.4 * 2)), _project.Kg("PM2.5"));
        Near.Equal(20_000, _project.Kg("OC"));
        Assert.Equal(new Origin("local.csv", 2), _project.Warning("unusable-factor").Origin);
    }

    [Fact]
    public void A_share_and_a_derivation_make_no_circle_for_a_source_that_has_no_amount()
    {
        _project["activity.csv"] += "B,2014,homes,wood,NE,kt\n";
        Factors("coal,EC,2,g/kg\nwood,PM2.5,20,g/kg\nwood,EC,30,% PM2.5\n")
            .WithFactorKey("derived = { \"PM2.5\" = { EC = 1 } }");

        Near.Equal(20_000, _project.Kg());
    }

    [Fact]
    public void A_switch_at_equal_energy_takes_an_unknown_moisture_as_zero_and_says_so()
    {
        Factors("gas,EC,1,g/GJ\n")
            .WithFuels("coal,ncv,25,MJ/kg dry\n")
            .WithStep("split", "gas.csv", "to_fuel,share,equal\ngas,1,energy\n");

        Near.Equal(10_000 * 25 / 1000.0, _project.Kg());
        Assert.Equal(new Origin("gas.csv", 2), _project.Warning("assumed-basis").Origin);
    }

    [Theory]
    [InlineData("NE", 100 + 20)]
    [InlineData("IE", 100)]
    public void An_included_point_leaves_the_undivided_row_only_if_its_own_technology_is_in_it(
        string own,
        double tonnes
    )
    {
        _project["activity.csv"] = $"""
            region,year,sector,fuel,technology,value,unit,lon,lat
            A,2014,kilns,coal,,100,t,,
            A,2014,kilns,coal,zigzag,{own},t,,
            A,2014,kilns,coal,zigzag,20,t,0.5,0.5
            """;

        Near.Equal(tonnes * 2, _project.WithActivityKey("points = \"included\"").Kg());
    }

    [Fact]
    public void Of_two_bases_that_both_need_an_assumption_the_nearer_is_used()
    {
        Factors("coal,EC,3,g/kg daf\ncoal,EC,2,g/kg dry\n");

        Near.Equal(20_000, _project.Kg());
    }

    private Project Factors(string rows) => _project.With("factors.csv", Project.FactorHeader + rows);

    private Project Kilns(string amount) =>
        _project.With(
            "activity.csv",
            $"region,year,sector,fuel,technology,value,unit\nA,2014,kilns,coal,old,{amount}\n"
        );

    /// <param name="rows">The pollutant and efficiency of each step.</param>
    private void Controls(params string[] rows)
    {
        foreach (var (i, row) in rows.Index())
            _project.WithStep("control", $"control{i}.csv", $"pollutant,efficiency\n{row}\n");
    }
}
