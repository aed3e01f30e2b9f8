namespace Inventory.Tests.Chemistry;

/// <summary>The files are invented, in the layouts of EPA's.</summary>
public class SmokeTests
{
    private const string Gspro = """
        #MECH CB6
           #NHAP NONHAPTOG BENZENE
        0001   TOG   CH4    2.0E-01  1.6E+01  2.0E-01
        0001   TOG   PAR    7.0E-01  1.4E+01  7.0E-01
        0001   TOG   UNR    0.1  142.3  0.1 ! unreactive
        0001   TOG   NMOG   0.8  1  0.8
        0002;"TOG";"ETH";1;28;1
        0003,PM2_5,PEC,0.3,1,0.3,CMAQ
        0003,PM2_5,PEC,0.3,1,0.3,CAMX
        0003,PM2_5,PMOTHR,0.7,1,0.7
        0004,NOX,NO,0.9,46,0.9
        0004,NOX,NO2,0.092,46,0.092
        0004,NOX,HONO,0.008,46,0.008
        0005,SO2,SO2,1,64,1
        0005,SO2,SULF,0.0245,98,0.0245
        """;

    private static Project Smoke(string factors, string gsref) =>
        Stove
            .Burning(factors)
            .With("gspro.txt", Gspro)
            .With("gsref.txt", "/POINT DEFN/ 4 4\n" + gsref)
            .With("gscnv.txt", "#BY PROFILE\nVOC TOG 0001 1.25\nVOC TOG 0002 1\n")
            .Adding(
                "[species]\ngspro = \"gspro.txt\"\ngsref = \"gsref.txt\"\ngscnv = \"gscnv.txt\"\nregion_codes = { A = \"01001\" }\n[[species.sources]]\nscc = \"2104002010\""
            );

    [Fact]
    public void VOC_becomes_TOG_and_moles_are_split_over_divisor()
    {
        using var project = Smoke("VOC=80", "2104002010;\"0001\";\"VOC\";;;;;;;! a note; with a semicolon");
        var result = project.Speciate();
        result.Has(("CH4", 20 / 16.0), ("PAR", 5));
        Near.Equal(10, result.Lost("VOC"), 1e-9);
    }

    [Fact]
    public void Gases_named_for_CB6_do_not_go_to_RADM2_but_particles_do()
    {
        using var project = Smoke("VOC=28; PM2.5=8", "0;0002;VOC\n0;0003;PM2_5");
        var result = project.Speciate(ExportModel.WrfChem);
        result.Has(("ECI", 0.6), ("ECJ", 1.8), ("PM25I", 1.4), ("PM25J", 4.2));
        Near.Equal(28, result.Lost("VOC"));
    }

    [Fact]
    public void Profiles_of_NOx_and_SO2_add_nitrous_and_sulfuric_acid()
    {
        using var project = Smoke("NOx=46; SO2=64", "0;0004;NOX\n0;0005;SO2");
        project.Speciate().Has(("NO", 0.9), ("NO2", 0.092), ("HONO", 0.008), ("SO2", 1), ("SULF", 0.016));
    }

    [Theory]
    [InlineData("0;0001;VOC\n2104000000;0002;VOC")]
    [InlineData("2104000000;0001;VOC\n2104002010;0002;VOC")]
    [InlineData("2104002010;0001;VOC\n2104002010;0002;VOC;01000")]
    [InlineData("2104002010;0001;VOC;01000\n2104002010;0002;VOC;001001")]
    [InlineData("2104002010;0001;VOC;02001\n2104002010;0001;VOC;01001;;;plant7\n0;0002;VOC")]
    public void The_most_specific_line_that_matches_wins(string gsref)
    {
        using var project = Smoke("VOC=28", gsref);
        project.Speciate().Has(("ETH", 1));
    }

    [Fact]
    public void Weighted_profiles_each_take_their_share_of_the_VOC()
    {
        using var project = Smoke("VOC=108", $"0;0001;VOC;;;;;;;;;;{80 / 108.0:R}\n0;0002;VOC;;;;;;;;;;{28 / 108.0:R}");
        project.Speciate().Has(("CH4", 1.25), ("PAR", 5), ("ETH", 1));
    }

    [Theory]
    [InlineData("gsref.txt", "0;0009;VOC", "gsref.txt, line 1: No GSPRO file has a profile \"0009\"")]
    [InlineData("gsref.txt", "0;COMBO;VOC", "GSPRO_COMBO files are not read")]
    [InlineData("gsref.txt", "0;0001;VOC\n0;0002;VOC", "different profiles")]
    [InlineData("gscnv.txt", "VOC TOG 0002 1", "no GSCNV file has its factor")]
    [InlineData("gscnv.txt", "VOC;TOG;0001;1,25", "Write decimals with a point")]
    [InlineData("gspro.txt", "0001 TOG PAR 1 0 1", "gspro.txt, line 1: The divisor")]
    [InlineData("gspro.txt", "0001 TOG PAR NaN 14 1", "Field 4 must be a number")]
    [InlineData("gspro.txt", "# nothing", "no lines but comments")]
    public void Validate_finds_what_an_export_would_stop_at(string file, string text, string message)
    {
        using var project = Smoke("VOC=1", "0;0001;VOC").With(file, text);
        project.Validate().Refused(message);
    }

    [Theory]
    [InlineData("1", "must be five digits")]
    [InlineData("true", "must be text")]
    public void A_region_code_too_short_to_have_a_state_is_refused(string code, string message)
    {
        using var project = Smoke("VOC=1", "0;0001;VOC").Replacing("\"01001\"", code);
        project.Validate().Refused(message);
    }
}
