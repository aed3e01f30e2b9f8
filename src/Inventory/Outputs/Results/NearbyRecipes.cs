using System.IO.Enumeration;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Recipes;

namespace Inventory.Outputs.Results;

/// <summary>Looks through recipes that a command was not given, for the files that they name.</summary>
internal static class NearbyRecipes
{
    /// <summary>Any of these tells a recipe from the settings of another program.</summary>
    private static readonly string[] RecipeKeys = ["format", "activity", "factors", "emissions"];

    /// <summary>The TOML files of a folder; none if it cannot be listed.</summary>
    public static IEnumerable<string> In(string folder) =>
        Directory.Exists(folder) ? Directory.GetFiles(folder, "*.toml", new EnumerationOptions()) : [];

    /// <summary>By any text in it, so that scenarios and keys of later releases count too.</summary>
    public static bool Names(string recipe, string path)
    {
        string toml = TextOf(recipe);
        var root = new ProblemList().Try(() => TomlSettings.Parse(toml, recipe));

        // A recipe may be broken for the moment, while it is being edited.
        if (root?.Table is not { } table)
            return toml.Contains(Path.GetFileName(path), StringComparison.Ordinal);

        string folder = Path.GetDirectoryName(recipe) ?? "";
        var named = TextsIn(root).Where(RealPath.IsPossible).Select(name => name.Replace('\\', '/'));
        return RecipeKeys.Any(table.ContainsKey) && named.Any(name => Matches(Path.Combine(folder, name), path));
    }

    private static bool Matches(string named, string path)
    {
        if (!named.Contains('*'))
            return RealPath.AreSame(named, path);

        string pattern = RealPath.Of(named).Replace('\\', '/');
        return FileSystemName.MatchesSimpleExpression(pattern, RealPath.Of(path).Replace('\\', '/'));
    }

    private static IEnumerable<string> TextsIn(Setting setting)
    {
        if (setting.Value is string text)
            return [text];

        IEnumerable<Setting>? ofTable = setting.Table?.Values;
        return (ofTable ?? setting.List ?? []).SelectMany(TextsIn);
    }

    private static string TextOf(string recipe)
    {
        try
        {
            bool isFit = new FileInfo(RealPath.Of(recipe)).Length is > 0 and <= Limits.RecipeBytes;
            return isFit ? File.ReadAllText(recipe) : "";
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            return "";
        }
    }
}
