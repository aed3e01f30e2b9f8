using System.Text.RegularExpressions;
using Inventory.Cli.Starting;

namespace Inventory.Tests;

public sealed class InitTests : IDisposable
{
    private readonly Project _project = new();

    public static TheoryData<string> Examples => [.. Template.Examples];

    private string Folder => _project.Path("new/project");

    public void Dispose() => _project.Dispose();

    [Fact]
    public void The_starter_builds_by_the_command_that_init_prints_with_a_report_and_no_warning()
    {
        Assert.Contains("Next     inventory build ", Project.Run("init", Folder).Succeeded().Out);
        var next = Project.Run("init", _project.Path("other"), "--json").Succeeded().Result["next"]!.AsArray();
        Assert.Equal("", Project.Run([.. next.Skip(1).Select(word => (string)word!)]).Succeeded().Error);

        // kt × g/kg = t: 115 × (0.8 × 1 + 0.2 × 0.5) + 86 × (0.5 × 1 + 0.5 × 0.5) + 29 × 0.2.
        Assert.Equal(
            173_800,
            (double)Duck.Rows($"SELECT sum(EC) FROM '{_project.Path("other/out/grid.parquet")}'")[0][0]!,
            1e-6
        );
        Assert.True(File.Exists(_project.Path("other/out/report.html")));
        Assert.StartsWith("#:schema ./recipe.schema.json\n", _project["other/inventory.toml"]);
        Assert.Equal(
            File.ReadAllText(Repository.Path("docs/recipe.schema.json")),
            _project["other/recipe.schema.json"]
        );
    }

    [Theory]
    [MemberData(nameof(Examples))]
    public void A_copy_gives_what_the_example_does_and_points_to_nothing_outside_itself(string example)
    {
        Project.Run("init", Folder, "--example", example).Succeeded();
        foreach (string recipe in Directory.GetFiles(Repository.Path("data/" + example), "*.toml"))
            Assert.Equal(
                EmissionInventory.Compile(Recipe.Load(recipe)).Totals(),
                EmissionInventory.Compile(Recipe.Load(Path.Combine(Folder, Path.GetFileName(recipe)))).Totals()
            );

        string readme = _project["new/project/README.md"],
            notice = _project["new/project/NOTICE.md"];
        Assert.DoesNotMatch(@"dotnet|checkout|data/|\.\./", readme);
        Assert.Contains("GeoNames", notice);
        Assert.All(Regex.Matches(readme + notice, @"\]\((?!https?:|#)([^)]*)\)"), link =>
            Assert.True(File.Exists(Path.Combine(Folder, link.Groups[1].Value)), link.Value)
        );
        var commands = Regex.Matches(readme, "^    inventory (.*)$", RegexOptions.Multiline);
        Assert.NotEmpty(commands);
        Assert.All(commands, command =>
            Child.Start([.. Child.Inventory, .. command.Groups[1].Value.Split(' ')], Folder).Finish().Succeeded()
        );
    }

    [Fact]
    public void One_file_in_the_way_stops_all()
    {
        _project["new/project/towns.csv"] = "mine";
        Project.Run("init", Folder).Refused("already has towns.csv", "Nothing was written");
        Assert.Equal("mine", File.ReadAllText(Assert.Single(Directory.GetFileSystemEntries(Folder))));
    }

    [Fact]
    public void A_failure_half_way_leaves_no_file_and_no_folder()
    {
        Assert.ThrowsAny<IOException>(() =>
            NewFiles.Write(
                Folder,
                new SortedDictionary<string, byte[]> { ["a.csv"] = [1], ["no-such-folder/b.csv"] = [2] },
                CancellationToken.None
            )
        );
        Assert.False(Path.Exists(_project.Path("new")));
    }

    [Fact]
    public void A_file_cannot_be_the_folder() =>
        Project.Run("init", _project.Path("activity.csv/inner")).Refused("activity.csv is not a folder");

    [Fact]
    public void An_unknown_example_lists_the_known_ones()
    {
        Project
            .Run("init", Folder, "--example", "china")
            .Refused("china-2014, china-crops-2016, mexico-2007, nepal-waste, measurements");
        Assert.False(Path.Exists(Folder));
    }
}
