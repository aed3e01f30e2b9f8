namespace Inventory.Cli.Starting;

/// <summary>A folder that init has filled, and where to begin with it.</summary>
/// <param name="Directory">As the user gave it.</param>
/// <param name="Files">Their names.</param>
internal sealed record NewProject(string Directory, IReadOnlyCollection<string> Files)
{
    private const string Recipe = "inventory.toml";
    private const string Readme = "README.md";

    /// <summary>False for the example that holds measurements alone.</summary>
    public bool HasRecipe => Files.Contains(Recipe);

    public string FileToRead => Files.Contains(Readme) ? Readme : Recipe;

    /// <summary>
    /// Forward slashes serve every shell, and ./ keeps a name that starts with a dash from being an option.
    /// </summary>
    public string ShellPath
    {
        get
        {
            string path = Path.TrimEndingDirectorySeparator(Directory).Replace(Path.DirectorySeparatorChar, '/');
            return Directory.StartsWith('-') ? "./" + path : path;
        }
    }

    public string[] NextCommand() =>
        HasRecipe
            ? ["inventory", "build", ShellPath, "--out", $"{ShellPath}/out"]
            : ["inventory", "derive", "stack", $"{ShellPath}/stack.csv", "--out", $"{ShellPath}/factors.csv"];
}
