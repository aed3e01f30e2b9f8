using System.CommandLine;
using System.CommandLine.Parsing;
using Inventory.Cli.Cluster;

namespace Inventory.Cli.Commands;

/// <summary>The years and scenarios of a submission.</summary>
internal sealed class SeriesArguments
{
    private const string NoScenario = "none";

    private readonly Option<int[]?> _years;
    private readonly Option<string[]?> _scenarios = new("--scenarios")
    {
        Description = $"Scenarios, each in a folder of its own; {NoScenario} is the recipe as it stands.",
        HelpName = $"{NoScenario},A,B",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParseScenarios,
    };

    public SeriesArguments(Command command)
    {
        _years = YearsOption.AddTo(
            command,
            "Inventory years, each in a folder of its own. The month and day of --start, and --days, apply in each."
        );
        command.Add(_scenarios);
        command.RefuseBoth("--scenario", _scenarios.Name);
    }

    public List<SeriesMember> Members(ParseResult parsed) =>
        [
            .. from year in (parsed.GetValue(_years) ?? []).Cast<int?>().DefaultIfEmpty()
            from scenario in (parsed.GetValue(_scenarios) ?? []).DefaultIfEmpty()
            select new SeriesMember(
                Path.Combine($"{year}", scenario ?? ""),
                year,
                scenario == NoScenario ? null : scenario
            ),
        ];

    /// <summary>Why the members cannot be submitted from this first day; null if they can.</summary>
    public static string? Fault(List<SeriesMember> members, DateOnly? start) =>
        members.Count > JobArray.MostTasks
            ? $"The years and scenarios make {members.Count} exports, and a job array has room for {JobArray.MostTasks}. Submit fewer at a time."
        : start is { Month: 2, Day: 29 }
        && members.Find(m => m.Year is { } year && !DateTime.IsLeapYear(year)) is { } common
            ? $"--start is 29 February, which {common.Year} does not have. Start on another day."
        : null;

    private static string[]? ParseScenarios(ArgumentResult result)
    {
        string[] names = result.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries);
        if (
            Array.Find(names, name => name is "" or "." or ".." || name.AsSpan().ContainsAny('/', '\\'))
            is not { } unfit
        )
            return [.. names.Distinct(StringComparer.OrdinalIgnoreCase)];
        result.AddError(
            $"--scenarios needs names that a folder can have, as in {NoScenario},clean-stoves, and got \"{unfit}\"."
        );
        return null;
    }
}
