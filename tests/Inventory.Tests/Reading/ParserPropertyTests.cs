using System.Globalization;
using Inventory.Formats.Text;

namespace Inventory.Tests.Reading;

/// <summary>Whatever the input, a run succeeds or gives errors that say where. Any other exception fails these tests.</summary>
public class ParserPropertyTests
{
    private static readonly string[] Pieces =
    [
        "0",
        "1",
        "000",
        "9e9",
        "e",
        "-",
        "+",
        ".",
        ",",
        ";",
        " ",
        "\"",
        "'",
        "%",
        "/",
        "^",
        "-1",
        "⁴",
        "万",
        "吨",
        "t",
        "g",
        "kg",
        "TJ",
        "ton",
        "10",
        "OC",
        "per ",
        "(",
        ")",
        "[",
        "]",
        "{",
        "}",
        "=",
        "\n",
        "#",
        "NE",
        "inf",
        "nan",
        "true",
        "\\",
        "\0",
        "１",
        "😀",
        "[[steps]]",
        "file",
        "2014-01-01",
        "null",
    ];

    public static TheoryData<int> Seeds => [.. Enumerable.Range(0, 4)];

    private static string Soup(Random random, int most) => string.Concat(random.GetItems(Pieces, random.Next(1, most)));

    private static void SucceedsOrSaysWhere(Project project, bool withLine)
    {
        IReadOnlyList<Problem> problems;
        try
        {
            problems = EmissionInventory.Validate(Recipe.Load(project.RecipePath));
        }
        catch (InputException e)
        {
            problems = e.Problems;
        }
        Assert.All(problems, p =>
            Assert.True(p.Origin.File?.Length > 0 && (!withLine || p.Origin.Line > 0), p.ToString())
        );
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void Any_number_or_unit_is_read_or_refused_at_its_line(int seed)
    {
        var random = new Random(seed);
        string Cell() =>
            $"\"{Soup(random, 6).Replace("\"", "\"\"", StringComparison.Ordinal).Replace("\0", "", StringComparison.Ordinal)}\"";
        using var project = new Project()
            .With(
                "activity.csv",
                Project.ActivityHeader
                    + string.Concat(Enumerable.Range(0, 1000).Select(i => $"A,2014,s{i},coal,{Cell()},{Cell()}\n"))
            )
            .With(
                "factors.csv",
                Project.FactorHeader
                    + string.Concat(Enumerable.Range(0, 500).Select(i => $"f{i},EC,{Cell()},{Cell()}\n"))
            );
        SucceedsOrSaysWhere(project, withLine: true);
    }

    [Theory]
    [InlineData("inventory.toml", 1500)]
    [InlineData("activity.csv", 300)]
    [InlineData("stoves.csv", 300)]
    [InlineData("factors.csv", 300)]
    [InlineData("districts.geojson", 500)]
    public void Any_edit_of_a_file_builds_or_is_refused_with_a_place(string file, int edits)
    {
        var random = new Random(edits);
        using var project = Project.From("tests/cases/three-districts");
        string original = project[file];
        for (int i = 0; i < edits; i++)
        {
            int at = random.Next(original.Length);
            project[file] =
                original[..at]
                + (random.Next(4) == 0 ? "" : Soup(random, 3))
                + original[Math.Min(original.Length, at + random.Next(6))..];
            SucceedsOrSaysWhere(project, withLine: false);
        }
    }

    [Theory]
    [InlineData("yearbook.xlsx")]
    [InlineData("yearbook.xls")]
    [InlineData("table.parquet")]
    public void A_damaged_binary_table_is_read_or_refused(string file)
    {
        var random = new Random(1);
        using var project = Project.From("tests/cases/workbooks");
        Duck.Rows($"COPY (FROM '{project.Path("activity.csv")}') TO '{project.Path("table.parquet")}'");
        project.Replacing("activity.csv", file);
        byte[] original = File.ReadAllBytes(project.Path(file));
        for (int i = 0; i < 100; i++)
        {
            byte[] damaged = i % 4 == 0 ? original[..random.Next(4, original.Length)] : [.. original];
            damaged[random.Next(damaged.Length)] ^= (byte)(1 << random.Next(8));
            File.WriteAllBytes(project.Path(file), damaged);
            SucceedsOrSaysWhere(project, withLine: false);
        }
    }

    [Theory]
    [MemberData(nameof(Seeds))]
    public void A_number_written_with_any_separators_reads_back(int seed)
    {
        var random = new Random(seed);
        for (int i = 0; i < 2000; i++)
        {
            char mark = ".,"[random.Next(2)];
            var format = new NumberFormatInfo
            {
                NumberDecimalSeparator = $"{mark}",
                NumberGroupSeparator = new[] { "", " ", "'", mark == '.' ? "," : "." }[random.Next(4)],
            };
            int decimals = random.Next(6);
            double value = Math.Round(Math.Pow(10, random.NextDouble() * 9), decimals);
            string text = value.ToString("N" + decimals, format);
            Assert.Equal(value, NumberText.Read(text, mark));
            Assert.Contains(NumberText.Evidence(text), new char?[] { mark, null });
        }
    }

    [Theory]
    [InlineData("inventory.toml", "a = ", "[", "TOML")]
    [InlineData("inventory.toml", "a = ", "{b=", "TOML")]
    [InlineData("inventory.toml", "", "a.", "inventory.toml")]
    [InlineData("regions.geojson", "{\"coordinates\":", "[", "depth")]
    [InlineData("activity.csv", "", "a,", "more than 2,000 columns")]
    public void Endless_nesting_and_width_are_refused(string file, string start, string repeated, string cause)
    {
        using var project = new Project().With(
            file,
            start + string.Concat(Enumerable.Repeat(repeated, 100_000)) + "a = 1"
        );
        project.Validate().Refused(file, cause);
    }

    [Fact]
    public void Too_many_rows_cells_or_GeoJSON_features_are_refused()
    {
        using var project = new Project();
        project
            .Build("--set", "grid.resolution=0.0000001")
            .Refused("--set grid.resolution", "the limit is 4,000,000,000");
        project.Build("--set", "grid.resolution=0.0004").Refused("grid.geojson would have about 6,250,000 cells");
        project
            .With("activity.csv", Project.ActivityHeader + new string('\n', 5_000_001))
            .Build()
            .Refused("more than 5,000,000 rows");
    }
}
