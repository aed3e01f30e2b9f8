using System.IO.Compression;

namespace Inventory.Tests.Reading;

/// <summary>tests/cases/workbooks/make.py shows what the sheets hold.</summary>
public class WorkbookTests
{
    private const string Coal =
        "{ file = \"yearbook.xlsx\", sheet = \"coal\", constants = { sector = \"homes\", fuel = \"coal\" } }";

    private static Project Reading(string table) =>
        Project.From("tests/cases/workbooks").Replacing("\"activity.csv\"", table);

    [Fact]
    public void A_yearbook_sheet_with_titles_a_total_and_a_column_for_each_year_is_read()
    {
        using var project = Reading(Coal);
        Assert.Equal((20_000, 10_000), (project.Kg(region: "A"), project.Kg(region: "B")));
        Assert.Empty(project.Compile().Warnings);
    }

    [Fact]
    public void A_merged_key_holds_for_all_its_rows_and_percentages_are_fractions()
    {
        using var project = Reading(Coal).Adding("[[steps]]\nsplit = { file = \"yearbook.xlsx\", sheet = \"Shares\" }");
        Assert.Equal(
            [("A", "new", 15_000), ("A", "old", 5_000), ("B", "", 10_000)],
            project.Compile().Totals().Select(t => (t.Region, t.Technology, t.EmissionKg))
        );
    }

    [Fact]
    public void A_code_keeps_the_zeros_of_its_format_and_a_value_the_digits_that_are_not_shown()
    {
        using var project = Reading("{ file = \"yearbook.xlsx\", sheet = 4 }")
            .With(
                "regions.geojson",
                Project.Regions(("01", "A", Project.Box(0, 0, 1, 1)), ("1", "B", Project.Box(1, 0, 2, 1)))
            );
        Near.Equal(2468, project.Kg(region: "01"));
    }

    [Fact]
    public void The_old_binary_format_is_read()
    {
        using var project = Reading("\"yearbook.xls\"");
        Assert.Equal(25_000, project.Kg());
    }

    [Theory]
    [InlineData(
        "{ file = \"yearbook.xlsx\", sheet = \"Broken\" }",
        "yearbook.xlsx [Broken], line 2, column value",
        "#DIV/0!"
    )]
    [InlineData(
        "{ file = \"yearbook.xlsx\", sheet = \"Broken\" }",
        "line 4, column value",
        "merged over several cells"
    )]
    [InlineData("{ file = \"yearbook.xlsx\", sheet = \"Cool\" }", "inventory.toml, line 10", "Did you mean \"Coal\"?")]
    [InlineData("\"yearbook.xlsx\"", "\"Codes\", \"Broken\"", "Choose one")]
    public void Faults_are_refused_with_their_sheet_and_row(string table, string place, string cause)
    {
        using var project = Reading(table);
        project.Validate().Refused(place, cause);
    }

    [Fact]
    public void A_workbook_that_unpacks_beyond_the_limit_is_refused_by_its_directory()
    {
        using var project = Reading("\"big.xlsx\"");
        using (var zip = ZipFile.Open(project.Path("big.xlsx"), ZipArchiveMode.Create))
            zip.CreateEntryFromFile(project.RecipePath, "xl/worksheets/sheet1.xml");
        byte[] bytes = File.ReadAllBytes(project.Path("big.xlsx"));
        BitConverter.GetBytes(int.MaxValue).CopyTo(bytes, bytes.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24);
        File.WriteAllBytes(project.Path("big.xlsx"), bytes);
        project.Validate().Refused("big.xlsx", "unpacks to more than 1,024 MiB");
    }
}
