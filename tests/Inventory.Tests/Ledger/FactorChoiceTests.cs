namespace Inventory.Tests.Ledger;

public class FactorChoiceTests
{
    [Theory]
    [InlineData("10,kt", "2,g/kg", 20_000)]
    [InlineData("500,TJ", "40,g/GJ", 20_000)]
    [InlineData("10,kt", "40,g/GJ", 10_000)]
    [InlineData("500,TJ", "2,kg/t", 40_000)]
    [InlineData("1,short ton", "2,lb/short ton", 0.90718474)]
    public void Units_multiply_by_dimension_with_25_MJ_per_kg_between_mass_and_energy(
        string activity,
        string factor,
        double kg
    )
    {
        using var project = new Project()
            .With("activity.csv", $"{Project.ActivityHeader}A,2014,homes,coal,{activity}\n")
            .With("factors.csv", $"{Project.FactorHeader}coal,BC,{factor}\n")
            .WithFuels("coal,ncv,25,MJ/kg\n");
        Near.Equal(kg, project.Kg("EC"));
    }

    [Fact]
    public void Mass_against_energy_needs_a_calorific_value()
    {
        using var project = new Project().With("factors.csv", Project.FactorHeader + "coal,EC,40,g/GJ\n");
        project.Build().Refused("factors.csv, line 2", "ncv");
    }

    [Fact]
    public void Shares_of_other_pollutants_chain()
    {
        using var project = new Project().With(
            "factors.csv",
            Project.FactorHeader + "coal,levoglucosan,50,mg/g OC\ncoal,OC,40,% PM2.5\ncoal,PM2.5,10,g/kg\n"
        );
        Near.Equal(1e7 * 0.01 * 0.4 * 0.05, project.Kg("levoglucosan"));
    }

    [Fact]
    public void Shares_of_each_other_are_refused()
    {
        using var project = new Project().With(
            "factors.csv",
            Project.FactorHeader + "coal,OC,40,% PM2.5\ncoal,PM2.5,200,% OC\n"
        );
        project.Build().Refused("factors.csv", "in turn");
    }

    [Fact]
    public void An_earlier_set_wins_over_a_more_specific_row_of_a_later_one()
    {
        using var project = new Project()
            .With("more.csv", "region,fuel,pollutant,value,unit\nA,coal,EC,9,g/kg\nA,coal,OC,3,g/kg\n")
            .Replacing("[\"factors.csv\"]", "[\"factors.csv\", \"more.csv\"]");
        Assert.Equal((20_000, 30_000), (project.Kg("EC"), project.Kg("OC")));
    }

    [Fact]
    public void Replicates_give_their_mean_and_their_standard_deviation()
    {
        using var project = new Project().With(
            "factors.csv",
            "fuel,pollutant,value,unit,sample\ncoal,EC,1,g/kg,a\ncoal,EC,2000,mg/kg,b\ncoal,EC,6,g/kg,c\n"
        );
        Near.Equal(30_000, project.Kg());
        Near.Equal(Math.Sqrt(7), project.Compile().Compilation.Ledger.Entries[0].Rates[0].Factor!.Spread!.Sd);
    }

    [Fact]
    public void Replicates_that_agree_keep_their_stated_standard_deviation()
    {
        using var project = new Project().With(
            "factors.csv",
            "fuel,pollutant,value,unit,sd,sample\ncoal,EC,1,g/kg,0.5,a\ncoal,EC,1,g/kg,0.5,b\n"
        );
        Near.Equal(0.5, project.Compile().Compilation.Ledger.Entries[0].Rates[0].Factor!.Spread!.Sd);
    }

    [Fact]
    public void A_sample_that_says_not_occurring_is_named()
    {
        using var project = new Project().With(
            "factors.csv",
            "fuel,pollutant,value,unit,sample\ncoal,EC,1,g/kg,a\ncoal,EC,NO,g/kg,b\n"
        );
        Assert.Equal(new Origin("factors.csv", 3), project.Warning("unusable-factor").Origin);
    }

    [Fact]
    public void A_scenario_that_replaces_a_more_specific_factor_says_so()
    {
        using var project = new Project()
            .With("all.csv", Project.FactorHeader + ",EC,5,g/kg\n")
            .Adding("[scenarios.clean]\nfactors = [\"all.csv\"]");

        Assert.Contains(
            "[overridden-factor]",
            project.Build("--scenario", "clean").Succeeded().Error,
            StringComparison.Ordinal
        );
    }

    [Fact]
    public void Twin_rows_without_samples_are_refused()
    {
        using var project = new Project().With(
            "factors.csv",
            Project.FactorHeader + "coal,EC,1,g/kg\ncoal,BC,2,g/kg\n"
        );
        project.Build().Refused("factors.csv, line 3", "lines 2, 3");
    }

    [Fact]
    public void A_derived_pollutant_is_used_only_where_no_factor_is_found_and_all_its_terms_are()
    {
        using var project = new Project()
            .With(
                "activity.csv",
                Project.ActivityHeader + "A,2014,homes,coal,1,kt\nA,2014,homes,peat,1,kt\nA,2014,homes,wood,1,kt\n"
            )
            .With(
                "factors.csv",
                Project.FactorHeader + ",EC,2,g/kg\ncoal,OC,5,g/kg\nwood,OC,5,g/kg\nwood,PM2.5,20,g/kg\n"
            )
            .WithFactorKey("derived = { \"PM2.5\" = { EC = 1.0, OC = 1.4 } }");
        var pm = project.Compile().Totals().Where(t => t.Pollutant == "PM2.5").ToList();
        Near.Equal(9_000, pm[0].EmissionKg);
        Assert.Equal([(null, "NE"), (20_000, "")], pm.Skip(1).Select(t => (t.EmissionKg, t.Notation)));
    }

    [Fact]
    public void A_source_with_no_factor_at_all_is_an_error()
    {
        using var project = new Project().With("activity.csv", Project.ActivityHeader + "A,2014,homes,caol,10,kt\n");
        project.Build().Refused("activity.csv, line 2", "No factor applies to \"caol\"", "Did you mean \"coal\"?");
    }

    [Theory]
    [InlineData("NO", "NO")]
    [InlineData("C", "C")]
    [InlineData("IE", "IE")]
    [InlineData("", "NE")]
    public void A_notation_key_passes_through_steps_to_the_totals(string value, string key)
    {
        using var project = new Project()
            .With("activity.csv", $"{Project.ActivityHeader}A,2014,homes,coal,{value},kt\n")
            .WithStep("split", "s.csv", "to_technology,share\na,0.5\nb,0.5\n");
        var inventory = project.Compile();
        Assert.Equal([(null, key), (null, key)], inventory.Totals().Select(t => (t.EmissionKg, t.Notation)));
        Assert.Equal(
            value.Length == 0,
            inventory.Warnings.Any(w => w.Message.Contains("blank", StringComparison.Ordinal))
        );
        Assert.Empty(project.Cells());
    }

    [Fact]
    public void NOx_given_as_NO_is_counted_as_NO2()
    {
        using var project = new Project().With("factors.csv", Project.FactorHeader + "coal,NOx (as NO),3,g/kg\n");
        Near.Equal(46_000, project.Kg("NOx"), 1e-4);
    }
}
