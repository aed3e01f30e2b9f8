using System.Text.RegularExpressions;

namespace Inventory.Tests;

/// <summary>The recipe's schema, as Python's jsonschema reads it.</summary>
public class SchemaChecks
{
    [Fact]
    public void Every_recipe_and_every_toml_block_of_the_docs_is_valid()
    {
        string[] recipes =
        [
            .. new[]
            {
                Repository.Path("data"),
                Repository.Path("tests/cases"),
                Repository.Path("benchmarks"),
            }.SelectMany(folder => Directory.GetFiles(folder, "*.toml", SearchOption.AllDirectories)),
        ];
        string[] pages = [Repository.Path("README.md"), .. Directory.GetFiles(Repository.Path("docs"), "*.md")];
        int blocks = pages.Sum(page => Regex.Count(File.ReadAllText(page), "```toml"));
        Assert.Equal($"{recipes.Length + blocks}\n", Faults([.. recipes, .. pages]));
    }

    [Theory]
    [InlineData("resolution", "resolutoin", "'resolutoin' was unexpected")]
    [InlineData("resolution = 0.5", "resolution = 0", "grid.resolution")]
    [InlineData("[0, 0, 2, 1]", "[0, 0, 2]", "grid.bounds")]
    [InlineData("id = \"code\"", "", "'id' is a required property")]
    [InlineData("[grid]", "[output]\nformats = [\"pdf\"]\n[grid]", "output.formats")]
    [InlineData("[\"activity.csv\"]", "[{ file = \"activity.csv\", shet = 1 }]", "activity.files")]
    public void What_the_program_refuses_the_schema_does_too(string old, string toml, string fault)
    {
        using var project = new Project().Replacing(old, toml);
        project.Validate().Refused();
        Assert.Contains(fault, Faults([project.RecipePath]));
    }

    private static string Faults(string[] files) =>
        Child
            .Run([
                "/usr/bin/python3",
                Repository.Path("tests/Inventory.Checks/schema.py"),
                Repository.Path("docs/recipe.schema.json"),
                .. files,
            ])
            .Succeeded()
            .Out;
}
