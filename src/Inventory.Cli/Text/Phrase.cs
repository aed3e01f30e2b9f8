using System.Globalization;

namespace Inventory.Cli.Text;

/// <summary>How things are named within a line of text.</summary>
internal static class Phrase
{
    /// <summary>As in 1 file or 1,200 files.</summary>
    public static string Count(int count, string noun)
    {
        string ending = count == 1 ? "" : "s";
        return string.Create(CultureInfo.InvariantCulture, $"{count:N0} {noun}{ending}");
    }

    public static string Title(EmissionInventory inventory) =>
        Title(inventory.Name, inventory.Year, inventory.Scenario);

    public static string Title(RunInfo run) => $"{run.RunId} ({Title(run.Name, run.Year, run.Scenario)})";

    /// <summary>The keys that are not blank, as in CN-BJ / residential / coal.</summary>
    public static string Keys(params string[] keys) => string.Join(" / ", keys.Where(key => key.Length > 0));

    /// <summary>A path, relative to the working folder if it lies within it.</summary>
    public static string Location(string path)
    {
        string relative = Path.GetRelativePath(".", path);
        return relative.StartsWith("..", StringComparison.Ordinal) ? Path.GetFullPath(path) : relative;
    }

    private static string Title(string name, int year, string scenario) =>
        scenario.Length > 0 ? $"{name}, {year}, scenario {scenario}" : $"{name}, {year}";
}
