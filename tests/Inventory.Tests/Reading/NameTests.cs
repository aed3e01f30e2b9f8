using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Tests.Reading;

public class NameTests
{
    private static Project Naming(params string[] names) =>
        new Project()
            .With(
                "regions.geojson",
                Project.Regions([
                    .. new[]
                    {
                        "A 北京",
                        "B México",
                        "C 吉林省",
                        "D Guangxi",
                        "007 Shanxi",
                        "F Shaanxi",
                        "G Fuzhou",
                        "H Fuzhou",
                        "I 广西壮族自治区",
                    }.Select((r, i) => (r.Split(' ')[0], r.Split(' ')[1], Project.Box(i, 0, i + 1, 1))),
                ])
            )
            .With(
                "activity.csv",
                Project.ActivityHeader + string.Concat(names.Select(n => $"{n},2014,homes,coal,1,t\n"))
            );

    [Theory]
    [InlineData("北 京", "A")]
    [InlineData("北\u3000京市", "A")]
    [InlineData("MEXICO", "B")]
    [InlineData("Me\u0301xico", "B")]
    [InlineData("Estado de México", "B")]
    [InlineData("吉林", "C")]
    [InlineData("Guangxi Zhuang Autonomous Region", "D")]
    [InlineData("shanxi province", "007")]
    [InlineData("007", "007")]
    [InlineData("广西", "I")]
    public void A_region_is_found_under_its_usual_spellings(string name, string id)
    {
        using var project = Naming(name);
        Assert.Equal(id, Assert.Single(project.Compile().Totals()).Region);
    }

    [Fact]
    public void Every_name_that_fails_is_listed_and_none_is_guessed()
    {
        using var project = Naming("Guanxi", "7", "Fuzhou", "吉林市", "Mexico City", "west");
        var outcome = project.Validate();
        outcome.Refused(
            "Did you mean \"Guangxi\" (D)?",
            "Leading zeros count",
            "could be G (Fuzhou), H (Fuzhou)",
            "\"吉林市\" is not in",
            "\"Mexico City\" is not in",
            "is a group"
        );
        Assert.StartsWith("6 errors", outcome.Out);
    }

    [Theory]
    [InlineData("10^4 t", 1e7, "kg")]
    [InlineData("10⁴ t", 1e7, "kg")]
    [InlineData("万吨", 1e7, "kg")]
    [InlineData("10 000 tonnes", 1e7, "kg")]
    [InlineData("10000 tons", 9071847.4, "kg")]
    [InlineData("Gg", 1e6, "kg")]
    [InlineData("Mg/yr", 1e3, "kg")]
    [InlineData("KT", 1e6, "kg")]
    [InlineData("tce", 29307.6, "MJ")]
    [InlineData("ktoe", 41868e3, "MJ")]
    [InlineData("万吨标准煤", 29307.6e4, "MJ")]
    [InlineData("TJ", 1e6, "MJ")]
    [InlineData("m³", 1, "m3")]
    [InlineData("亿立方米", 1e8, "m3")]
    [InlineData("lb/short ton", 5e-4, "kg/kg")]
    [InlineData("g kg-1", 1e-3, "kg/kg")]
    [InlineData("g·kg⁻¹", 1e-3, "kg/kg")]
    [InlineData("μg per kg dry fuel", 1e-9, "kg/kg dry")]
    [InlineData("mg MJ−1", 1e-6, "kg/MJ")]
    [InlineData("g/kg-brick", 1e-3, "kg/kg brick")]
    public void A_unit_is_read_as_statisticians_write_it(string text, double scale, string baseUnit)
    {
        var unit = new UnitParser(BuiltIn.Pollutants(), UnitWords.ShortTonKg).Parse(text);
        Near.Equal(scale, unit.Scale);
        Assert.Equal(baseUnit, $"{unit.Of}/{unit.Per}".TrimEnd('/'));
    }

    [Theory]
    [InlineData("ton")]
    [InlineData("MT")]
    [InlineData("MG")]
    [InlineData("g/kg/h")]
    [InlineData("kg C")]
    public void A_unit_that_could_mean_two_things_is_refused(string text) =>
        Assert.ThrowsAny<FormatException>(() => new UnitParser(BuiltIn.Pollutants()).Parse(text));

    [Fact]
    public void The_recipe_says_what_a_ton_is()
    {
        using var project = new Project().With(
            "activity.csv",
            Project.ActivityHeader + "A,2014,homes,coal,1,10000 tons\n"
        );
        project.Validate().Refused("ambiguous", "ton = \"metric\"");
        Assert.Equal(20_000, project.Adding("[tables]\nton = \"metric\"").Kg());
    }

    [Theory]
    [InlineData("PM25", "PM2.5")]
    [InlineData("PM₂.₅", "PM2.5")]
    [InlineData("pm 2.5", "PM2.5")]
    [InlineData("NOX", "NOx")]
    [InlineData("NOₓ", "NOx")]
    [InlineData("SO₂", "SO2")]
    [InlineData("PM1.0", "PM1.0")]
    public void A_pollutant_has_one_name(string text, string name) =>
        Assert.Equal(name, BuiltIn.Pollutants()[text].Name);
}
