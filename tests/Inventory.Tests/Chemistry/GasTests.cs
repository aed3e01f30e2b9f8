namespace Inventory.Tests.Chemistry;

public class GasTests
{
    private const string Tog =
        ",cb6-ae7,TOG,CH4,0.2\n,cb6-ae7,TOG,BENZ,0.1\n,cb6-ae7,TOG,ETHA,0.1\n,cb6-ae7,TOG,PAR,0.42\n,cb6-ae7,TOG,UNR,0.18\n,cb6-ae7,TOG,SOAALK,0.112\n";

    [Fact]
    public void NOx_splits_by_moles_and_measured_NO_is_not_added_to_it()
    {
        using var project = Stove.Burning("NOx=460.055; NO=100; CO=56.02; CO2=7");
        var result = project.Speciate();
        result.Has(("NO", 9), ("NO2", 1), ("CO", 2));
        Assert.Equal(
            [("CO2", false), ("NO", true)],
            result.Speciation.Unmapped.Select(u => (u.Pollutant, u.IsCounted))
        );
        Near.Equal(7, result.Lost("CO2"));
        Near.Equal(10, project.Speciate(ExportModel.Hemco)["NO"]);
        Near.Equal(460.055, project.Speciate(ExportModel.WrfChem, "gocart").Lost("NOx"));
        project
            .Adding("[[species.sources]]\nsectors = \"homes\"\nno2 = 0.25")
            .Speciate()
            .Has(("NO", 7.5), ("NO2", 2.5), ("CO", 2));
    }

    [Fact]
    public void Measured_NO_and_NO2_serve_where_there_is_no_NOx()
    {
        using var project = Stove.Burning("NO=60.0122; NO2=46.0055");
        project.Speciate().Has(("NO", 2), ("NO2", 1));
    }

    [Fact]
    public void Propene_is_two_species_of_CB6_and_ETH_is_ethene_there_but_ethane_in_RADM2()
    {
        using var project = Stove.Burning("propene=42.081; ethene=56.108; ethane=90.21; HCHO=30.026");
        var cb6 = project.Speciate();
        cb6.Has(("OLE", 1), ("PAR", 1), ("ETH", 2), ("ETHA", 3), ("FORM", 1), ("FORM_PRIMARY", 1));
        project.Speciate(ExportModel.WrfChem).Has(("OLT", 1), ("OL2", 2), ("ETH", 3), ("HCHO", 1));
    }

    [Fact]
    public void Measured_gases_come_out_of_NMVOC_and_the_profile_describes_the_rest()
    {
        // The rest is 70 g, and the profile without methane and benzene is 0.7 of TOG: so its shares are of 100 g.
        using var project = Stove.Burning("NMVOC=148.114; benzene=78.114").WithProfile(Tog);
        var result = project.Speciate();
        result.Has(("BENZ", 1), ("ETHA", 10 / 30.07), ("PAR", 3), ("SOAALK", 0.1));
        Near.Equal(18, result.Lost("NMVOC"), 1e-9);
        Near.Equal(70, project.Speciate(ExportModel.Hemco).Lost("NMVOC"), 1e-9);
    }

    [Theory]
    [InlineData("VOC=70", 20)]
    [InlineData("VOC=70; CH4=5", 5)]
    [InlineData("TOG=100", 20)]
    [InlineData("TOG=85; CH4=5", 5)]
    [InlineData("NMVOC=80; CH4=5", 5)]
    public void Methane_is_counted_once_whichever_total_is_given(string factors, double methane)
    {
        using var project = Stove.Burning(factors).WithProfile(Tog);
        project
            .Speciate()
            .Has(("CH4", methane / 16.043), ("BENZ", 10 / 78.114), ("ETHA", 10 / 30.07), ("PAR", 3), ("SOAALK", 0.1));
    }

    [Fact]
    public void A_profile_of_compounds_serves_every_mechanism()
    {
        using var project = Stove.Burning("NMVOC=100").WithProfile(",,NMVOC,propene,0.42081\n,,NMVOC,acetone,0.2904\n");
        var result = project.Speciate(ExportModel.WrfChem, "mozcart");
        result.Has(("C3H6", 1), ("CH3COCH3", 0.5));
        Near.Equal(100 - 42.081 - 29.04, result.Lost("NMVOC"), 1e-9);
    }

    [Fact]
    public void SPECIATE_4642_gives_its_formaldehyde_over_its_share_of_gases_other_than_methane()
    {
        // In EPA's GSPRO, FORM is 0.06116957 of TOG and NMOG is 0.783675.
        using var project = Stove
            .Burning("NMVOC=100", "wood")
            .Adding("[[species.sources]]\nfuels = \"wood\"\nprofile = \"speciate-4642\"");
        Near.Equal(100 * 0.06116957 / 0.783675 / 30.026, project.Speciate()["FORM"], 1e-6);
        Near.Equal(100 * 0.06116957 / 0.783675 / 30.026, project.Speciate(ExportModel.Hemco)["CH2O"], 1e-6);
    }
}
