using System.Text;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Text;
using Inventory.Recipes;

namespace Inventory;

/// <summary>
/// The description of an inventory: its tables, regions, grid and outputs. A recipe is immutable.
/// Loading checks only that it is TOML; its keys are checked, with all other inputs, when it is used.
/// </summary>
public sealed class Recipe
{
    private Recipe(RecipeDocument document) => Document = document;

    /// <summary>The folder that the recipe's paths are relative to.</summary>
    public string Directory => Document.Directory;

    internal RecipeDocument Document { get; }

    /// <summary>Reads a recipe file, or the inventory.toml of a folder.</summary>
    /// <exception cref="InputException">The file is missing, or is not TOML.</exception>
    public static Recipe Load(string path)
    {
        ArgumentNullException.ThrowIfNull(path);
        if (System.IO.Directory.Exists(path))
            path = Path.Combine(path, "inventory.toml");

        byte[] bytes = new InputFiles(".").Read(path, default, Limits.RecipeBytes);
        var file = new FileInfo(path);
        var root = TomlSettings.Parse(TextDecoding.Unicode(bytes, file.Name), file.Name);
        return new Recipe(new RecipeDocument(root, file.DirectoryName ?? "", InputFile.Of(file.Name, bytes)));
    }

    /// <summary>Reads a recipe that was composed in code.</summary>
    /// <param name="toml">The recipe's text.</param>
    /// <param name="directory">The folder that its paths are relative to.</param>
    /// <exception cref="InputException">The text is not TOML.</exception>
    public static Recipe Parse(string toml, string directory)
    {
        ArgumentNullException.ThrowIfNull(toml);
        var file = InputFile.Of("recipe", Encoding.UTF8.GetBytes(toml));
        return new Recipe(new RecipeDocument(TomlSettings.Parse(toml, file.Name), Path.GetFullPath(directory), file));
    }

    /// <summary>A copy with one value replaced or added.</summary>
    /// <param name="key">Such as <c>grid.resolution</c>, or <c>proxies.1.file</c> for the first of a list.</param>
    /// <param name="value">In TOML, such as <c>0.05</c> or <c>["OC", "EC"]</c>; anything else is taken as text.</param>
    /// <exception cref="InputException">The key leads through something that is not a table.</exception>
    public Recipe With(string key, string value) => With(key, value, new Origin(OptionNames.With(key, value)));

    /// <inheritdoc cref="With(string, string)"/>
    /// <param name="key">Such as <c>grid.resolution</c>.</param>
    /// <param name="value">In TOML, or else text.</param>
    /// <param name="origin">Where a problem with the value should point, such as the field of a form.</param>
    public Recipe With(string key, string value, Origin origin)
    {
        ArgumentNullException.ThrowIfNull(key);
        ArgumentNullException.ThrowIfNull(value);
        return new Recipe(Document.With(key, value, origin));
    }
}
