using Inventory.Tables;

namespace Inventory.Tests;

public sealed class PollutantIdentityTests : IDisposable
{
    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("Co", "cobalt")]
    [InlineData("co", "CO")]
    [InlineData("pm25", "PM2.5")]
    [InlineData("NOX", "NOx")]
    [InlineData("PB", "lead")]
    [InlineData("NO2", "NO2")]
    [InlineData("NO2-", "nitrite")]
    [InlineData("NO₂⁻", "NO₂⁻")]
    [InlineData("NO3-", "nitrate")]
    [InlineData("SO4 2-", "SO4 2-")]
    [InlineData("SO₄²⁻", "SO₄²⁻")]
    [InlineData("SO4--", "sulfate")]
    [InlineData("Cl-", "Cl-")]
    [InlineData("Cl", "Cl")]
    [InlineData("Na", "sodium")]
    [InlineData("Na+", "sodium ion")]
    [InlineData("Ca++", "Ca++")]
    [InlineData("Hf", "Hf")]
    [InlineData("HF", "HF")]
    [InlineData("Cs", "Cs")]
    public void A_spelling_names_its_substance(string spelling, string name) =>
        Assert.Equal(name, BuiltIn.Pollutants()[spelling].Name);

    [Fact]
    public void Cobalt_and_nitrite_leave_carbon_monoxide_and_nitrogen_dioxide_alone()
    {
        _project["metals.csv"] =
            Project.FactorHeader + "coal,PM2.5,10,g/kg\ncoal,Co,0.05,mg/kg\ncoal,NO2-,0.1,% PM2.5\n";
        _project["factors.csv"] = Project.FactorHeader + "coal,CO,60,g/kg\n";
        _project.Replacing("[\"factors.csv\"]", "[\"metals.csv\", \"factors.csv\"]");

        Assert.Equal(["PM2.5", "CO", "cobalt", "nitrite"], _project.Compile().Pollutants);
        Assert.Equal(600_000, _project.Kg("CO"), 1e-6);
        Assert.Equal(0.5, _project.Kg("cobalt"), 1e-12);
        Assert.Equal(100, _project.Kg("nitrite"), 1e-9);
        Assert.Empty(_project.Compile().Warnings);
    }

    [Theory]
    [InlineData("coal,Hf,1,mg/kg\ncoal,HF,3,mg/kg\n")]
    [InlineData("coal,HF,3,mg/kg\ncoal,Hf,1,mg/kg\n")]
    public void Hafnium_beside_hydrogen_fluoride_has_a_column_of_its_own(string rows)
    {
        _project["factors.csv"] = Project.FactorHeader + rows;

        Assert.Equal(10, _project.Cells("hafnium").Values.Sum(), 1e-9);
        Assert.Equal(30, _project.Cells("HF").Values.Sum(), 1e-9);
    }

    [Fact]
    public void Headings_controls_units_and_derivations_tell_the_element_from_the_gas()
    {
        _project["factors.csv"] = "fuel,CO (g/kg),Co (mg/kg),NO2- (g NO2-/kg)\ncoal,60,2,1\n";
        _project.Replacing("[\"factors.csv\"]", "[{ file = \"factors.csv\", wide = \"pollutant\" }]");
        _project.WithFactorKey("derived = { metals = { Co = 3 } }");
        _project.WithStep("control", "filters.csv", "fuel,pollutant,efficiency\ncoal,Co,0.5\n");

        Assert.Equal(600_000, _project.Kg("CO"), 1e-6);
        Assert.Equal(10, _project.Kg("cobalt"), 1e-9);
        Assert.Equal(30, _project.Kg("metals"), 1e-9);
        Assert.Equal(10_000, _project.Kg("nitrite"), 1e-6);
    }

    [Fact]
    public void Cobalt_with_the_factor_of_carbon_monoxide_is_implausible()
    {
        _project["factors.csv"] = Project.FactorHeader + "coal,Co,60,g/kg\n";

        var warning = Assert.Single(_project.Compile().Warnings);

        Assert.Equal("implausible-factor", warning.Code);
        Assert.Equal(new Origin("factors.csv", 2), warning.Origin);
    }
}
