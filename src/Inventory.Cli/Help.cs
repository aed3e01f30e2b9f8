using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;

namespace Inventory.Cli;

/// <summary>The parser's own help, followed by examples.</summary>
internal sealed class Help(HelpAction usual) : SynchronousCommandLineAction
{
    private const string ExitCodes = """
        Exit codes:
          0    Done
          1    A check failed: drift from a baseline, or mass that does not balance
          2    Bad input or usage
          3    The machine failed: disk, permission, memory or Slurm
          130  Interrupted
        """;

    public override bool ClearsParseErrors => true;

    public static HelpOption Option()
    {
        var option = new HelpOption();
        option.Action = new Help((HelpAction)option.Action!);
        return option;
    }

    /// <summary>Such as "factors list"; empty for the program itself.</summary>
    public static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)} {command.Name}".TrimStart() : "";

    public override int Invoke(ParseResult parseResult)
    {
        int exitCode = usual.Invoke(parseResult);

        var output = parseResult.InvocationConfiguration.Output;
        string command = PathOf(parseResult.CommandResult.Command);
        if (command.Length == 0)
            output.WriteLine((ExitCodes + "\n").ReplaceLineEndings());

        output.WriteLine("Examples:");
        foreach (string example in HelpExamples.Of(command))
            output.WriteLine($"  inventory {example}");
        return exitCode;
    }
}
