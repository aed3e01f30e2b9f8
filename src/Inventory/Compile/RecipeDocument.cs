using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Recipes;

namespace Inventory.Compile;

/// <summary>A recipe as it was parsed, before its keys are checked.</summary>
/// <param name="Root">Its outermost table.</param>
/// <param name="Directory">The folder that its paths are relative to.</param>
/// <param name="File">Its name and hash.</param>
internal sealed record RecipeDocument(Setting Root, string Directory, InputFile File)
{
    /// <summary>A copy with one value replaced or added.</summary>
    public RecipeDocument With(string key, string value, Origin origin)
    {
        string[] path = key.Split('.', Limits.Nesting, StringSplitOptions.TrimEntries);
        return this with { Root = Root.With(path, TomlSettings.ParseValue(value, origin)) };
    }
}
