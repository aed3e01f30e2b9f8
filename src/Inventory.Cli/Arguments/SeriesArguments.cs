using System.CommandLine;
using System.CommandLine.Parsing;
using Inventory.Cli.Cluster;

namespace Inventory.Cli.Arguments;

/// <summary>The years and scenarios of a submission.</summary>
internal sealed class SeriesArguments
{
    private const string NoScenario = "none";

    private readonly YearsOption _years = new(
        "Inventory years, each in a folder of its own. The month and day of --start, and --days, apply in each."
    );
    private readonly Option<string[]?> _scenarios = new("--scenarios")
    {
        Description = $"Scenarios, each in a folder of its own; {NoScenario} is the recipe as it stands.",
        HelpName = $"{NoScenario},A,B",
        Arity = ArgumentArity.ExactlyOne,
        CustomParser = ParseScenarios,
    };

    public void AddTo(Command command)
    {
        _years.AddTo(command);
        command.Add(_scenarios);
        command.RefuseBoth("--scenario", _scenarios.Name);
    }

    /// <summary>Each year with each scenario; without either option, one member that has neither.</summary>
    /// <exception cref="UsageException">They cannot be submitted from this first day.</exception>
    public List<SeriesMember> Members(ParseResult parsed, DateOnly? start)
    {
        var years = (parsed.GetValue(_years) ?? []).Cast<int?>().DefaultIfEmpty();
        var scenarios = (parsed.GetValue(_scenarios) ?? []).DefaultIfEmpty();
        var members = years.SelectMany(year => scenarios.Select(scenario => Member(year, scenario))).ToList();

        RequireRoom(members);
        if (start is { Month: 2, Day: 29 })
            RequireLeapYears(members);
        return members;
    }

    private static SeriesMember Member(int? year, string? scenario) =>
        new(Path.Combine($"{year}", scenario ?? ""), year, scenario == NoScenario ? null : scenario);

    private static void RequireRoom(List<SeriesMember> members)
    {
        if (members.Count <= JobArray.MostTasks)
            return;

        throw new UsageException(
            $"The years and scenarios make {members.Count} exports, "
                + $"and a job array has room for {JobArray.MostTasks}. Submit fewer at a time."
        );
    }

    private static void RequireLeapYears(List<SeriesMember> members)
    {
        foreach (var member in members)
        {
            if (member.Year is { } year && !DateTime.IsLeapYear(year))
                throw new UsageException($"--start is 29 February, which {year} does not have. Start on another day.");
        }
    }

    private static string[]? ParseScenarios(ArgumentResult result)
    {
        string[] names = result.Tokens[0].Value.Split(',', StringSplitOptions.TrimEntries);
        string? unfit = Array.Find(names, CannotNameFolder);
        if (unfit is null)
            return [.. names.Distinct(StringComparer.OrdinalIgnoreCase)];

        result.AddError(
            $"--scenarios needs names that a folder can have, as in {NoScenario},clean-stoves, and got \"{unfit}\"."
        );
        return null;
    }

    private static bool CannotNameFolder(string name) =>
        name is "" or "." or ".." || name.AsSpan().ContainsAny('/', '\\');
}
