namespace Inventory.Tests;

/// <summary>What a project's run says and accounts for.</summary>
internal static class Warned
{
    public static string[] Codes(this Project project) =>
        [.. project.Compile().Warnings.Select(warning => warning.Code).Distinct()];

    /// <summary>The only warning with a code.</summary>
    public static Problem Warning(this Project project, string code) =>
        Assert.Single(project.Compile().Warnings, warning => warning.Code == code);

    /// <summary>The rows of an input that are used, of other years, filtered, excluded and unused.</summary>
    public static int[] Counts(this Project project, string file)
    {
        var line = project.Compile().Account.Single(line => line.File == file);
        return [line.Used, line.OtherYears, line.Filtered, line.Excluded, line.Unused];
    }

    public static Project InYear(this Project project, int year) => project.Replacing("year = 2014", $"year = {year}");

    public static Project WithActivityKey(this Project project, string toml) =>
        project.Replacing("[factors]", toml + "\n[factors]");
}
