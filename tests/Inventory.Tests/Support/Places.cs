using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Features;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Space.Grids;
using Inventory.Space.Shapes;

namespace Inventory.Tests;

/// <summary>A project's grid and shapes as the readers give them.</summary>
internal static class Places
{
    public static Project WithGrid(this Project project, string toml) =>
        project.Replacing("bounds = [0, 0, 2, 1]\nresolution = 0.5", toml);

    public static Grid ReadGrid(this Project project, params (string Key, string Value)[] set)
    {
        var problems = new ProblemList();
        var settings = RecipeSettings.Read(
            set.Aggregate(Recipe.Load(project.RecipePath), (recipe, s) => recipe.With(s.Key, s.Value)).Document.Root,
            problems
        );
        problems.ThrowIfErrors();
        return GridFile.Read(settings.Grid, new InputFiles(project.Folder))!;
    }

    public static List<Feature> ReadShapes(
        this Project project,
        string file,
        ProblemList? problems = null,
        string? crs = null,
        string? layer = null,
        string? encoding = null
    ) =>
        VectorFile.Read(
            new VectorSpec(file, new Origin("inventory.toml", 5), layer, crs, encoding),
            new InputFiles(project.Folder),
            problems ?? new ProblemList()
        );

    /// <summary>By the haversine formula.</summary>
    public static double MetresApart(LonLat a, LonLat b) =>
        2
        * 6_370_000
        * Math.Asin(
            Math.Sqrt(
                Math.Pow(Shapes.Sin((a.Lat - b.Lat) / 2), 2)
                    + (Shapes.Sin(90 - a.Lat) * Shapes.Sin(90 - b.Lat) * Math.Pow(Shapes.Sin((a.Lon - b.Lon) / 2), 2))
            )
        );

    public static void Within(double metres, LonLat expected, LonLat actual) =>
        Assert.True(
            MetresApart(expected, actual) <= metres,
            $"{actual} is {MetresApart(expected, actual)} m from {expected}."
        );

    public static void Refused(Func<object> read, params string[] parts)
    {
        string message = Assert.Throws<InputException>(read).Message;
        Assert.All(parts, part =>
            Assert.True(message.Contains(part, StringComparison.Ordinal), $"No \"{part}\" in: {message}")
        );
    }

    /// <summary>Any other exception fails the test.</summary>
    public static void ReadOrRefusedWithAPlace(Func<object> read)
    {
        try
        {
            read();
        }
        catch (InputException e)
        {
            Assert.All(e.Problems, p => Assert.False(string.IsNullOrEmpty(p.Origin.File), p.Message));
        }
    }

    public static IEnumerable<string> Edits(string text, int count, params string[] pieces)
    {
        var random = new Random(count);
        for (int i = 0; i < count; i++)
        {
            int at = random.Next(text.Length);
            yield return text[..at]
                + string.Concat(random.GetItems(pieces, random.Next(3)))
                + text[Math.Min(text.Length, at + random.Next(5))..];
        }
    }
}
