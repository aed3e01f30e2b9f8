namespace Inventory.Tests;

public class LibraryFaceTests
{
    [Fact]
    public void The_snippet_of_the_docs_reads_totals_and_tiles_and_builds()
    {
        using var project = Project.From("tests/cases/three-districts");
        var (path, folder, cancellation) = (project.RecipePath, project.Path("out"), CancellationToken.None);

        var recipe = Recipe.Load(path).With("grid.resolution", "0.5");
        var options = new RunOptions
        {
            Threads = 2,
            Progress = new Progress<RunProgress>(p => Console.Error.WriteLine(p.Stage)),
        };
        var inventory = EmissionInventory.Compile(recipe, options, cancellation);

        double totalKg = inventory.Totals().Where(t => t.Pollutant == "EC").Sum(t => t.EmissionKg ?? 0);

        int ec = inventory.Pollutants.ToList().IndexOf("EC");
        double griddedKg = 0;
        foreach (var tile in inventory.Tiles(cancellation: cancellation))
        {
            foreach (double kg in tile.Kg(ec))
                griddedKg += kg;
        }

        var result = inventory.Build(folder, cancellation);

        Near.Equal(502_500, totalKg);
        Near.Equal(350_500 + 29_613.1460117, griddedKg, 1e-9);
        Assert.Contains("grid.parquet", result.Files);
        string shown = File.ReadAllText(Repository.Path("docs/library.md")).Split("```")[1]["csharp".Length..];
        Assert.Contains(
            shown.Replace(" ", "", StringComparison.Ordinal),
            File.ReadAllText(Repository.Path("tests/Inventory.Tests/LibraryFaceTests.cs"))
                .Replace(" ", "", StringComparison.Ordinal)
        );
    }

    [Fact]
    public void A_recipe_composed_in_code_gives_the_cells_of_one_sector()
    {
        using var project = new Project();
        var inventory = EmissionInventory.Compile(
            Recipe.Parse(project["inventory.toml"], project.Folder).With("grid.resolution", "[0.5, 1]")
        );
        Assert.Equal(new GridExtent(4, 1, 0, 0, 0.5, 1, false), inventory.Grid);
        Assert.Equal(
            [(1, 0.75, 10_000)],
            inventory.Tiles("Homes").Select(tile => (tile.Column[1], tile.Lon[1], tile.Kg(0)[1]))
        );
        Assert.Throws<ArgumentException>(() => inventory.Tiles("kilns"));
    }

    [Fact]
    public void A_build_that_is_cancelled_from_its_progress_leaves_nothing()
    {
        using var project = new Project();
        using var source = new CancellationTokenSource();
        var inventory = EmissionInventory.Compile(
            Recipe.Load(project.Folder),
            new() { Progress = new CancelWhenWriting(source) }
        );
        Assert.ThrowsAny<OperationCanceledException>(() => inventory.Build(project.Path("out"), source.Token));
        Assert.False(Directory.Exists(project.Path("out")));
    }

    private sealed class CancelWhenWriting(CancellationTokenSource source) : IProgress<RunProgress>
    {
        public void Report(RunProgress value)
        {
            if (value is { Stage: "writing", Fraction: > 0 })
                source.Cancel();
        }
    }
}
