namespace Inventory.Tests.Measurement;

public class DeriveCommandTests
{
    [Fact]
    public void A_column_of_numbers_that_is_not_read_is_named()
    {
        string[] lines = File.ReadAllLines(Repository.Path("data/measurements/co-ratio.csv"));
        var widened = lines.Select((line, i) => (i == 0 ? "humidity," : "40,") + line);
        using var project = new Project().With("tests.csv", string.Join('\n', widened));

        var warning = Assert.Single(Measurements.Derive("co-ratio", project.Path("tests.csv")).Warnings);

        Assert.Equal("ignored-column", warning.Code);
        Assert.Contains("\"humidity\"", warning.Message);
    }

    /// <summary>A thousand of the activity's unit, so the kilograms emitted equal the mean factor in grams.</summary>
    [Theory]
    [InlineData("dilution", "dilution", "coal,chunk-stove,1000,kg daf", "OC", (2.5 + 2.75) / 2)]
    [InlineData("carbon-balance", "carbon-balance", "wood,open-fire,1000,kg dry", "CO2", (1743 + 1660) / 2.0)]
    [InlineData("carbon-balance", "carbon-balance-kiln", "wood,fixed-kiln,1000,kg brick", "CO", 64.226 / 18 * 2.2)]
    [InlineData("upwind-downwind", "upwind-downwind", "coal,hoffman-kiln,1000,kg dry", "EC", 0.9493)]
    [InlineData("tracer", "tracer", "wood,campaign-kiln,1000,kg dry", "CO", 247.55 * 60 / 250)]
    [InlineData("co-ratio", "co-ratio", "dung,mud-stove,1000,kg dry", "PM2.5", 14.4)]
    [InlineData("stack", "stack", "coal,hoffman-kiln,1000,kg", "EC", 0.08555 * 0.03675 * 278.5 * 60 / 154.2)]
    [InlineData("stack", "stack", "coal,hoffman-kiln,1000,bricks", "EC", 0.08555 * 0.03675 * 278.5 * 60 / 687)]
    public void A_build_takes_each_examples_factors_as_they_are(
        string method,
        string example,
        string activity,
        string pollutant,
        double kg
    )
    {
        using var project = new Project().With(
            "activity.csv",
            $"region,year,sector,fuel,technology,value,unit\nA,2014,homes,{activity}\n"
        );
        File.Delete(project.Path("factors.csv"));

        Assert.Empty(
            Project
                .Run(
                    "derive",
                    method,
                    Repository.Path($"data/measurements/{example}.csv"),
                    "--out",
                    project.Path("factors.csv")
                )
                .Succeeded()
                .Error
        );
        project.Build().Succeeded();

        Near.Equal(
            kg,
            Duck.Number(
                $"SELECT sum(emission_kg) FROM '{project.Path("out/totals.csv")}' WHERE pollutant = '{pollutant}'"
            ),
            1e-3
        );
    }

    [Fact]
    public void Standard_output_and_the_file_hold_the_same_table()
    {
        using var project = new Project().With("m.csv", Sheet.Example("dilution"));

        Project.Run("derive", "dilution", project.Path("m.csv"), "--out", project.Path("new/f.csv")).Succeeded();

        Assert.Equal(project["new/f.csv"], Project.Run("derive", "dilution", project.Path("m.csv")).Succeeded().Out);
        Assert.Equal(
            3.75,
            Duck.Number($"SELECT value FROM '{project.Path("new/f.csv")}' WHERE pollutant = 'EC' AND sample = 'burn 1'")
        );
        Assert.Single(Directory.GetFiles(project.Path("new")));
    }

    [Fact]
    public void The_input_is_never_written_over_under_any_name()
    {
        using var project = new Project().With("data/m.csv", Sheet.Example("dilution"));
        List<string> names = ["data/m.csv", "data/../data/m.csv"];
        if (!OperatingSystem.IsWindows())
        {
            File.CreateSymbolicLink(project.Path("link.csv"), project.Path("data/m.csv"));
            Directory.CreateSymbolicLink(project.Path("linked"), project.Path("data"));
            names.AddRange(["link.csv", "linked/m.csv"]);
        }

        Assert.All(names, name =>
            Project
                .Run("derive", "dilution", project.Path("data/m.csv"), "--out", project.Path(name))
                .Refused("This is an input")
        );
        Project
            .Run("derive", "dilution", project.Path("data/m.csv"), "--out", project.Path("data"))
            .Refused("must be an ordinary file");
        Assert.Equal(Sheet.Example("dilution"), project["data/m.csv"]);
    }

    [Fact]
    public void Bad_input_leaves_an_earlier_output_as_it_was()
    {
        using var project = new Project()
            .With("m.csv", Sheet.Example("dilution").Changing("66,3,m3/h", "66,3,m3"))
            .With("f.csv", "earlier");

        Project
            .Run("derive", "dilution", project.Path("m.csv"), "--out", project.Path("f.csv"))
            .Refused("line 14, column unit", "m3/h, m3/min");

        Assert.Equal("earlier", project["f.csv"]);
    }

    [Theory]
    [InlineData("stack", "278.5,m3/min", "278.5,", "line 2, column unit: The unit is blank")]
    [InlineData(
        "stack",
        "m3/min,25 C 760 mmHg",
        "m3/min,",
        "line 2, column at: A value in m3/min needs the temperature and pressure"
    )]
    [InlineData("stack", "m3/min,25 C 760 mmHg", "m3/min,25 K 760 mmHg", "No gas is sampled at")]
    [InlineData("stack", "3.12,t clay/h", "3.12,t/h", "must name the product")]
    [InlineData("stack", "154.2,kg/h", "0,kg/h", "must be above zero")]
    [InlineData("stack", "18.1,%", "21,%", "must be below 21%")]
    [InlineData(
        "stack",
        "33.72,MJ/kg",
        "33.72,MJ/kg dry",
        "The ncv is for dry fuel, and other rows are for as-received fuel"
    )]
    [InlineData("stack", "R2,oxygen", "R1,oxygen", "Line 15 already gives this oxygen")]
    [InlineData("stack", "R3,sample-volume", "R3,sample-volum", "Did you mean \"sample-volume\"?")]
    [InlineData("stack", "R3,sample-volume", "R3,fuel-before", "It belongs to dilution")]
    [InlineData("stack", "R3,sample-volume", "R4,sample-volume", "Test \"R3\": It has no sample-volume")]
    [InlineData("stack", "R1,mass,PM2.5", "R1,mass,", "column species")]
    [InlineData("dilution", "fuel-after,,0.5", "fuel-after,,1.5", "not less than the fuel-before")]
    [InlineData("dilution", "0.4,,L/min", "400,,m3/h", "More gas is sampled")]
    [InlineData("dilution", "20.5,1,", "abc,1,", "line 4, column value")]
    [InlineData("dilution", "20.5,1,", "1e308,1e308,", "beyond the range of numbers")]
    [InlineData(
        "dilution",
        "coal,chunk-stove,,blank,OC,0.5",
        "coal,,,blank,OC,1,,ug/cm2,,,,\n,chunk-stove,,blank,OC,0.5",
        "Rival rows give the blank"
    )]
    [InlineData("carbon-balance", "50,%,dry", "50,%,", "column basis")]
    [InlineData("carbon-balance", "50,%,dry", "50,fraction,dry", "must be below 100%")]
    [InlineData("carbon-balance", "CO/CO2,0.046", "HCN/CO,0.046", "no CO2 above the background")]
    [InlineData("carbon-balance", "CH4/CO,0.074", "CH4,0.074", "A ratio is of two species")]
    [InlineData("carbon-balance", "CH4/CO,0.074", "CH4/HCN,0.074", "No row links CH4 or HCN to CO")]
    [InlineData("carbon-balance", "CH4/CO,0.074", "CO2/CO,20", "already follows from other rows")]
    [InlineData("carbon-balance", "CH4/CO,0.074", "gas X/CO,0.074", "The molar mass of gas X is not known")]
    [InlineData("tracer", "background,N2O", "background,CH4", "has no background to subtract")]
    [InlineData("tracer", "N2O,,330", "N2O,,900", "N2O is not above its background")]
    [InlineData("tracer", "CO,plume", "CO,pass", "have no reading in common")]
    [InlineData("co-ratio", "mass,CO,5", "mass,CO,BDL", "no CO to take the ratio to")]
    [InlineData("co-ratio", "% PM2.5", "% PM10", "OC is a share of PM10, which was not measured")]
    [InlineData("co-ratio", ",meal 1,", ",,", "The table has no test")]
    public void A_mistake_is_refused_with_its_place_and_remedy(
        string method,
        string old,
        string text,
        string message
    ) => Sheet.Run(method, Sheet.Example(method).Changing(old, text)).Refused("m.csv", message);

    [Theory]
    [InlineData("stack", "278.5,m3/min", "278.5,m3/h", "per minute or per hour?")]
    [InlineData("stack", "278.5,m3/min", "16710,m3/min", "per minute or per hour?")]
    [InlineData("stack", "R1,rinse,PM2.5", "R1,rinse,PM10", "line 13: This rinse enters no factor")]
    [InlineData("stack", "coal,hoffman-kiln,,ncv", "wood,hoffman-kiln,,ncv", "its keys match no test")]
    [InlineData("co-ratio", "900,27,ug", "900,27,mg", "more than burning gives")]
    [InlineData("carbon-balance", "CO/CO2,0.046", "CO/CO2,46", "more CO than CO2")]
    [InlineData("carbon-balance", "50,%", "0.5,%", "less than 5% carbon")]
    public void A_doubtful_figure_is_warned_of(string method, string old, string text, string message) =>
        Assert.Contains(message, Sheet.Run(method, Sheet.Example(method).Changing(old, text)).Succeeded().Error);

    [Fact]
    public void An_unknown_method_or_file_is_bad_input()
    {
        Sheet.Run("carbon", Sheet.Example("carbon-balance")).Refused("Did you mean \"carbon-balance\"?");
        Project
            .Run("derive", "stack", Repository.Path("data/measurements/stak.csv"))
            .Refused("Did you mean \"stack.csv\"?");
    }
}
