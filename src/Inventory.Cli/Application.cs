using System.CommandLine;
using System.CommandLine.Parsing;
using Inventory.Cli.Cluster;
using Inventory.Cli.Commands;
using Inventory.Cli.Json;

namespace Inventory.Cli;

/// <summary>The commands, and the one place where failures become messages and exit codes.</summary>
internal static class Application
{
    private const string JsonFlag = "--json";

    public static Command Root(Context context) =>
        new("inventory", "Emission inventories: activity × factors, spread exactly over a grid.")
        {
            InitCommand.Create(context),
            BuildCommand.Create(context),
            ValidateCommand.Create(context),
            CheckCommand.Create(context),
            ExplainCommand.Create(context),
            CategoriesCommand.Create(context),
            UncertaintyCommand.Create(context),
            RunsCommand.Create(context),
            DiffCommand.Create(context),
            ExportCommand.Create(context),
            SubmitCommand.Create(context),
            DeriveCommand.Create(context),
            FactorsCommand.Create(context),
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
        var context = new Context(terminal, args.TakeWhile(a => a != "--").Contains(JsonFlag), cancellation);
        var parsed = Parse(Root(context), args);
        int code;
        try
        {
            code = Mistakes(parsed) is [_, ..] mistakes ? Refuse(parsed, mistakes, terminal) : Invoke(parsed, context);
        }
        catch (Exception e)
        {
            code = Report(e, terminal);
        }
        if (context.WantsJson)
            Document.Write(context, Help.PathOf(parsed.CommandResult.Command), code);
        return code;
    }

    private static int Invoke(ParseResult parsed, Context context)
    {
        using var help = new StringWriter();
        int code = parsed.Invoke(
            new InvocationConfiguration
            {
                EnableDefaultExceptionHandler = false,
                ProcessTerminationTimeout = null,
                Output = help,
                Error = context.Terminal.Error,
            }
        );
        if (help.ToString() is { Length: > 0 } text)
            context.Answer(() => context.Terminal.Out.Write(text), () => new() { ["text"] = text });
        return code;
    }

    /// <summary>The parser takes any word after an option as its value, so that "--out --json" would make a folder of that name.</summary>
    private static List<string> Mistakes(ParseResult parsed)
    {
        if (
            parsed.Errors.Count > 0
            && parsed.CommandResult.Command.Subcommands is [_, ..] commands
            && parsed.UnmatchedTokens is [[not '-', ..] word, ..]
        )
            return [$"There is no command \"{word}\". Choose from: {string.Join(", ", commands.Select(c => c.Name))}."];
        var mistakes = parsed.Errors.Reverse().Select(e => e.Message).Distinct().ToList();
        foreach (var child in parsed.CommandResult.Children)
        {
            if (
                child is OptionResult { Tokens: [{ Value: var value }, ..] } given
                && (value == JsonFlag || parsed.CommandResult.Command.Options.Any(o => o.Name == value))
            )
                mistakes.Insert(0, $"{given.Option.Name} needs a value, and is followed by {value}.");
        }
        return mistakes;
    }

    private static int Refuse(ParseResult parsed, List<string> mistakes, Terminal terminal)
    {
        mistakes.ForEach(terminal.Fail);
        terminal.Note($"See: inventory {$"{Help.PathOf(parsed.CommandResult.Command)} --help".TrimStart()}");
        return ExitCode.BadInput;
    }

    private static int Report(Exception failure, Terminal terminal)
    {
        switch (failure)
        {
            case InputException e:
                terminal.Show(e.Problems);
                return ExitCode.BadInput;
            case UsageException:
                terminal.Fail(failure.Message);
                return ExitCode.BadInput;
            case BalanceException:
                terminal.Fail(failure.Message);
                return ExitCode.CheckFailed;
            case OperationCanceledException:
                terminal.Fail("Interrupted. Earlier outputs are as they were.");
                return ExitCode.Interrupted;
            case IOException or UnauthorizedAccessException:
                terminal.Fail(
                    $"{failure.Message.TrimEnd('.')}. Check the free space and the permissions, and that no other program holds the file. Earlier outputs are as they were."
                );
                return ExitCode.MachineFailed;
            case SlurmException:
                terminal.Fail(failure.Message);
                return ExitCode.MachineFailed;
            case OutOfMemoryException:
                terminal.Fail("The machine ran out of memory. Use a coarser grid or fewer threads.");
                return ExitCode.MachineFailed;
            default:
                terminal.Fail(
                    $"The program met a fault of its own ({failure.GetType().Name}: {failure.Message}). Please report it with your inputs; INVENTORY_TRACE=1 shows where it arose."
                );
                if (Environment.GetEnvironmentVariable("INVENTORY_TRACE") == "1")
                    terminal.Error.WriteLine(failure);
                return ExitCode.MachineFailed;
        }
    }
}
