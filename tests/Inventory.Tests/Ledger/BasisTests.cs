namespace Inventory.Tests.Ledger;

public class BasisTests
{
    private const string Kiln =
        "coal,ncv,25,MJ/kg\ncoal,specific-energy,2,MJ/kg brick\ncoal,brick-mass,3,kg brick/brick\ncoal,output,1000000,bricks/kiln-year\ncoal,clay-use,1.2,kg clay/kg brick\n";

    /// <summary>Two kilns make 2 million bricks, or 6 kt of brick, from 7.2 kt of clay, with 12 TJ from 480 t of coal.</summary>
    [Theory]
    [InlineData("2,kiln-years", "g/kg brick", 6_000)]
    [InlineData("2,kilns", "g/kg", 480)]
    [InlineData("2,million bricks", "g/MJ", 12_000)]
    [InlineData("480,t", "g/1000 bricks", 2)]
    [InlineData("12,TJ", "t/kiln-year", 2_000)]
    [InlineData("6,kt brick", "g/kg clay", 7_200)]
    public void Fuel_energy_and_product_bases_convert(string activity, string unit, double kg)
    {
        using var project = new Project()
            .With("activity.csv", $"{Project.ActivityHeader}A,2014,kilns,coal,{activity}\n")
            .With("factors.csv", $"{Project.FactorHeader}coal,EC,1,{unit}\n")
            .WithFuels(Kiln);
        Near.Equal(kg, project.Kg());
    }

    [Theory]
    [InlineData("as received", 20_000)]
    [InlineData("dry", 20_000 * 0.9)]
    [InlineData("daf", 20_000 * 0.9 * 0.8)]
    public void Moisture_and_ash_are_taken_off_for_a_dry_or_ash_free_factor(string basis, double kg)
    {
        using var project = new Project()
            .With("factors.csv", $"fuel,pollutant,value,unit,basis\ncoal,EC,2,g/kg,{basis}\n")
            .WithFuels("coal,moisture,10,%\ncoal,ash,0.2,\n");
        Near.Equal(kg, project.Kg());
        Assert.Empty(project.Compile().Warnings);
    }

    [Fact]
    public void Of_a_factor_on_several_bases_the_one_nearest_the_activity_is_used()
    {
        using var project = new Project()
            .With("factors.csv", Project.FactorHeader + "coal,EC,7,g/MJ\ncoal,EC,2,g/kg\ncoal,EC,9,g/kg brick\n")
            .WithFuels(Kiln);
        Assert.Equal(20_000, project.Kg());
    }

    [Theory]
    [InlineData("coal,EC,2,g/kg dry", "different bases")]
    [InlineData(
        "coal,EC,2,g/kg\ncoal,OC,1,g/kg brick",
        "different bases with nothing to convert by, so those factors are not used"
    )]
    [InlineData("coal,EC,2,g/kg\ncoal,OC,4,g/kg\ncoal,PM2.5,5,g/kg", "OC + EC exceeds PM2.5, at 120%")]
    [InlineData("coal,EC,2,g/kg\ncoal,PM2.5,10,kg/kg", "the PM2.5 weighs more than the fuel: 10 kg a kg")]
    [InlineData("coal,EC,2,g/kg\ncaol,OC,1,g/kg", "line 3: The fuel \"caol\" matches no activity")]
    [InlineData("coal,EC,2,g/kg\ncoal,PM10,4,g/kg\ncoal,PM2.5,5,g/kg", "PM2.5 exceeds PM10, at 125%")]
    [InlineData(
        "coal,EC,2,g/kg\ncoal,CO2,2200,g/kg\ncoal,CO,70,g/kg",
        "carbon out exceeds carbon in: the factors emit 632.4 g"
    )]
    public void Factors_that_cannot_all_be_right_give_a_warning_and_are_not_changed(string factors, string warning)
    {
        using var project = new Project()
            .With("factors.csv", Project.FactorHeader + factors)
            .WithFuels("coal,carbon,60,%\n");
        Assert.Contains(warning, project.Validate().Succeeded().Error);
        Assert.Equal(20_000, project.Kg());
    }

    [Fact]
    public void Below_detection_is_not_zero()
    {
        using var project = new Project().With(
            "factors.csv",
            Project.FactorHeader + "coal,EC,2,g/kg\ncoal,lead,BDL,g/kg\n"
        );
        Assert.Equal((null, "NE"), project.Compile().Totals().Select(t => (t.EmissionKg, t.Notation)).Last());
    }
}
