using System.Text.RegularExpressions;

namespace Inventory.Cli;

/// <summary>
/// The library's problems name its own options. At the command line they name the flags that set those.
/// </summary>
internal static partial class Flags
{
    private static readonly Dictionary<string, string> ByOption = new()
    {
        ["RunOptions.Year"] = "--year",
        ["RunOptions.Scenario"] = "--scenario",
        ["RunOptions.Threads"] = "--threads",
        ["the argument `years`"] = "--years",
        ["the option `store`"] = "--store",
        ["output `directory`"] = "--out",
        ["`baseline` path"] = "--baseline",
        ["CheckOptions.Tolerance"] = "--tolerance",
        ["check again with CheckOptions.Update"] = "run this command again with --update",
        ["CheckOptions.Update"] = "--update",
        ["CategoryOptions.Threshold"] = "--threshold",
        ["CategoryOptions.BaseYear"] = "--base-year",
        ["UncertaintyOptions.Draws"] = "--draws",
        ["the argument `grid`"] = "--grid",
        ["Question.Pollutant"] = "--pollutant",
        ["Question.Region"] = "--region",
        ["Question.Sector"] = "--sector",
        ["Question.Place"] = "--at",
        ["ExportOptions.Start"] = "--start",
        ["ExportOptions.Days"] = "--days",
        ["ExportOptions.Mechanism"] = "--mechanism",
        ["ExportOptions.Frequency"] = "--frequency",
        ["ExportOptions.WrfStyle"] = "--style",
        ["ExportOptions.NoColons"] = "--nocolons",
        ["ExportModel.WrfChem"] = "--model wrfchem",
    };

    public static Problem Naming(Problem problem)
    {
        var origin = problem.Origin;
        if (!string.IsNullOrEmpty(origin.File))
            origin = origin with { File = Naming(origin.File) };

        return problem with
        {
            Origin = origin,
            Message = Naming(problem.Message),
        };
    }

    public static string Naming(string text)
    {
        foreach (var (option, flag) in ByOption)
            text = text.Replace(option, flag, StringComparison.Ordinal);

        return text.Contains("Recipe.With", StringComparison.Ordinal) ? With().Replace(text, "--set $1=$2") : text;
    }

    [GeneratedRegex("""Recipe\.With\("([^"]*)", "([^"]*)"\)""")]
    private static partial Regex With();
}
