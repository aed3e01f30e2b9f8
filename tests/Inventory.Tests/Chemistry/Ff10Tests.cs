namespace Inventory.Tests.Chemistry;

public class Ff10Tests
{
    private const string Codes =
        "[species]\ncountry = \"NEPAL\"\nregion_codes = { all = \"01000\", A = \"01001\" }\n[[species.sources]]\nfuels = \"coal\"\nscc = \"0104002000\"";

    /// <summary>A short ton of CO for each kt of coal.</summary>
    private static Project Coal(string rows) =>
        new Project()
            .With("activity.csv", "region,year,sector,fuel,value,unit,lon,lat,height\n" + rows)
            .With(
                "factors.csv",
                Project.FactorHeader
                    + "coal,CO,0.90718474,g/kg\ncoal,PM2.5,1.81436948,g/kg\ncoal,EC,1,g/kg\ncoal,CO2,2000,g/kg\n"
            );

    private static Outcome Export(Project project, params string[] more) =>
        Project.Run(["export", project.RecipePath, "--model", "ff10", "--out", project.Path("out"), .. more]);

    /// <summary>By position from 0, as SMOKE reads it: past the headers and the titles.</summary>
    private static List<object?[]> Lines(Project project, string file) =>
        Duck.Rows(
            $"SELECT * FROM read_csv('{project.Path("out/" + file)}', skip = 5, header = false, delim = ',', all_varchar = true)"
        );

    private static double Number(object? text) =>
        double.Parse((string)text!, System.Globalization.CultureInfo.InvariantCulture);

    [Fact]
    public void Sources_with_one_code_are_added_up_in_short_tons_with_their_months()
    {
        using var project = Coal("A,2014,homes,coal,365,kt\nA,2014,kilns,coal,100,kt\nB,2014,homes,coal,730,kt\n")
            .Adding(Codes)
            .Adding("[[time.seasons]]\nsectors = \"kilns\"\nfrom = \"02-01\"\nto = \"02-28\"");
        var outcome = Export(project).Succeeded();
        Assert.StartsWith("#FORMAT=FF10_NONPOINT\n#COUNTRY=NEPAL\n#YEAR=2014\n", project["out/ff10_nonpoint.csv"]);
        var lines = Lines(project, "ff10_nonpoint.csv");
        Assert.Equal(
            ["01000 0104002000 CO", "01000 0104002000 PM2_5", "01001 0104002000 CO", "01001 0104002000 PM2_5"],
            lines.Select(l => $"{l[1]} {l[5]} {l[7]}")
        );
        Assert.Equal(45, lines[2].Length);
        Assert.Equal([465, 31, 128, 31], new[] { 8, 20, 21, 31 }.Select(i => Math.Round(Number(lines[2][i]), 8)));
        Near.Equal(1460, Number(lines[1][8]));
        Assert.Contains("kg of CO2 are not in the FF10 files", outcome.Error);
        Assert.Equal(
            ["EC true", "CO2 false"],
            project.Json("out/ff10.json")["unmapped"]!.AsArray().Select(u => $"{u!["pollutant"]} {u["counted"]}")
        );
        Assert.False(File.Exists(project.Path("out/ff10_point.csv")));
    }

    [Fact]
    public void A_point_has_its_place_its_height_in_feet_and_a_name_that_cannot_break_the_line()
    {
        using var project = Coal(
                "A,2014,\"=Kilns, \"\"old\"\"; 窑!\",coal,365,kt,0.25,0.75,30.48\nA,2014,power,coal,1,kt,0.5,0.5,\n"
            )
            .Adding(Codes);
        Export(project).Succeeded();
        var lines = Lines(project, "ff10_point.csv");
        Assert.Equal(77, lines[0].Length);
        Assert.Equal(
            ["NEPAL", "01001", "1", "0104002000", "CO", "kilns___old", "100", "0.25", "0.75"],
            new[] { 0, 1, 3, 11, 12, 15, 17, 23, 24 }.Select(i => lines[0][i])
        );
        Assert.Equal([365, 31, 28], new[] { 13, 52, 53 }.Select(i => Math.Round(Number(lines[0][i]), 8)));
        Assert.Equal(["2", null], new[] { 3, 17 }.Select(i => lines[2][i]));
    }

    [Fact]
    public void Every_missing_code_is_named_and_nothing_is_written()
    {
        using var project = Coal("A,2014,homes,coal,1,kt\n");
        Export(project).Refused("needs the country", "an SCC for homes / coal", "five-digit code for A");
        Assert.False(Directory.Exists(project.Path("out")));
        Export(project.Adding(Codes), "--days", "3").Refused("--days");
        Export(project.Replacing("\"01001\"", "1001")).Refused("five digits in quotes");
    }
}
