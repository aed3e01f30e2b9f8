using System.CommandLine;
using Inventory.Cli.Commands;
using Inventory.Cli.Json;

namespace Inventory.Cli;

/// <summary>The commands, and the way from a command line to an exit code.</summary>
internal static class Application
{
    public const string JsonFlag = "--json";

    public static Command Root(Context context) =>
        new("inventory", "Emission inventories: activity × factors, spread exactly over a grid.")
        {
            new InitCommand(context),
            new BuildCommand(context),
            new ValidateCommand(context),
            new CheckCommand(context),
            new ExplainCommand(context),
            new CategoriesCommand(context),
            new UncertaintyCommand(context),
            new RunsCommand(context),
            new DiffCommand(context),
            new ExportCommand(context),
            new SubmitCommand(context),
            new DeriveCommand(context),
            new FactorsCommand(context),
            new Option<bool>(JsonFlag)
            {
                Description = "Give the result and all problems as one JSON document.",
                Recursive = true,
                Arity = ArgumentArity.Zero,
            },
            Help.Option(),
            new VersionOption(),
        };

    public static ParseResult Parse(Command root, IReadOnlyList<string> args) =>
        root.Parse(args.Count == 0 ? ["--help"] : args, new ParserConfiguration { ResponseFileTokenReplacer = null });

    public static int Run(string[] args, Terminal terminal, CancellationToken cancellation)
    {
        // Read from the words themselves, so that it holds even where the parser gives up.
        bool wantsJson = args.TakeWhile(word => word != "--").Contains(JsonFlag);
        var context = new Context(terminal, wantsJson, cancellation);
        var parsed = Parse(Root(context), args);

        int exitCode = Execute(parsed, context);
        if (wantsJson)
            Document.Write(context, Help.PathOf(parsed.CommandResult.Command), exitCode);
        return exitCode;
    }

    private static int Execute(ParseResult parsed, Context context)
    {
        try
        {
            var mistakes = UsageMistakes.In(parsed);
            return mistakes.Count > 0 ? Refuse(parsed, mistakes, context.Terminal) : Invoke(parsed, context);
        }
        catch (Exception failure)
        {
            return Failures.Report(failure, context.Terminal);
        }
    }

    private static int Refuse(ParseResult parsed, List<string> mistakes, Terminal terminal)
    {
        mistakes.ForEach(terminal.Fail);

        string askingForHelp = $"{Help.PathOf(parsed.CommandResult.Command)} --help".TrimStart();
        terminal.Note($"See: inventory {askingForHelp}");
        return ExitCode.BadInput;
    }

    private static int Invoke(ParseResult parsed, Context context)
    {
        // What the parser prints, a help or the version, is held back so that --json can carry it.
        using var printed = new StringWriter();
        var configuration = new InvocationConfiguration
        {
            EnableDefaultExceptionHandler = false,
            ProcessTerminationTimeout = null,
            Output = printed,
            Error = context.Terminal.Error,
        };
        int exitCode = parsed.Invoke(configuration);

        string text = printed.ToString();
        if (text.Length > 0)
            context.Answer(terminal => terminal.Out.Write(text), () => new() { ["text"] = text });
        return exitCode;
    }
}
