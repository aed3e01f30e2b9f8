using System.CommandLine;
using Inventory.Cli;

namespace Inventory.Tests;

public class HelpTests
{
    public static TheoryData<string> Commands => [.. Within(Root()).Select(Help.PathOf)];

    [Theory]
    [MemberData(nameof(Commands))]
    public void Help_ends_with_examples_of_the_command_that_the_parser_takes(string command)
    {
        string help = Project
            .Run([.. command.Split(' ', StringSplitOptions.RemoveEmptyEntries), "--help"])
            .Succeeded()
            .Out.ReplaceLineEndings("\n");
        string[] examples = help.Split("\nExamples:\n")[1]
            .Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
        Assert.NotEmpty(examples);
        Assert.All(examples, example =>
        {
            Assert.StartsWith($"inventory {command}", example);
            Assert.Empty(Application.Parse(Root(), example.Split(' ')[1..]).Errors);
        });
    }

    [Theory]
    [MemberData(nameof(Commands))]
    public void The_reference_names_every_command_and_option(string path)
    {
        string page = File.ReadAllText(Repository.Path("docs/commands.md"));
        Assert.Contains($"`{path}", page);
        Assert.All(Within(Root()).Single(c => Help.PathOf(c) == path).Options, option =>
            Assert.Matches($"`{option.Name}[` ]", page)
        );
    }

    [Fact]
    public void The_first_help_gives_the_exit_codes() =>
        Assert.Matches(@"(?s)Exit codes:\s+0 .* 1 .* 2 .* 3 .* 130 ", Project.Run().Succeeded().Out);

    [Theory]
    [InlineData("factors compare --basis 7", "Give one of: fuel, energy, product.")]
    [InlineData("factors list --set sun2018", "See: inventory factors list --help")]
    [InlineData("diff 1 2 --top -1", "--top must be 0 or more")]
    [InlineData("explain --run 1 --pollutant EC --year 2014", "Leave out --year")]
    public void An_option_that_cannot_be_meant_is_refused(string line, string message) =>
        Project.Run(line.Split(' ')).Refused(message);

    private static Command Root() =>
        Application.Root(
            new Context(
                new Terminal(TextWriter.Null, TextWriter.Null, lively: false),
                WantsJson: false,
                CancellationToken.None
            )
        );

    private static IEnumerable<Command> Within(Command command) =>
        command.Subcommands.SelectMany(Within).Prepend(command);

    [Fact]
    public void A_misspelt_command_is_answered_with_the_commands() =>
        Project.Run("biuld", "here").Refused("no command \"biuld\"", "init, build, validate");
}
