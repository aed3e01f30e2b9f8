using System.CommandLine;
using System.CommandLine.Parsing;
using Inventory.Cli.Commands;

namespace Inventory.Cli.Arguments;

/// <summary>The arguments of every command that works from a recipe.</summary>
internal sealed class RecipeArguments
{
    private readonly Argument<string> _recipe = new("RECIPE")
    {
        Description = "The recipe file, or a folder that holds an inventory.toml.",
    };
    private readonly Option<int?> _year = new("--year")
    {
        Description = "The inventory year, if not the recipe's.",
        HelpName = "Y",
    };
    private readonly Option<string?> _scenario = new("--scenario")
    {
        Description = "One of the recipe's scenarios.",
        HelpName = "NAME",
    };
    private readonly Option<int?> _threads = new("--threads")
    {
        Description = "Threads to use. Default: one a core. Results do not depend on it.",
        HelpName = "N",
    };
    private readonly FileOption _store = new(
        "--store",
        $"The SQLite store of runs and imported factors. Default: {StoreOption.UsualFile} beside the recipe."
    );
    private readonly Option<string[]> _set = new("--set")
    {
        Description = "Replace a value of the recipe, as in grid.resolution=0.05. May be repeated.",
        HelpName = "KEY=VALUE",
        Validators = { RequireKeys },
    };

    private readonly Option<bool> _strict = new("--strict")
    {
        Description = "Exit with 1, and write nothing, on a warning that the recipe does not accept.",
        Arity = ArgumentArity.Zero,
    };

    public RecipeArguments(bool optional = false) =>
        _recipe.Arity = optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne;

    public void AddTo(Command command)
    {
        command.Add(_recipe);
        command.Add(_year);
        command.Add(_scenario);
        command.Add(_threads);
        command.Add(_store);
        command.Add(_set);
        command.Add(_strict);
    }

    public void DescribeThreads(string description) => _threads.Description = description;

    public bool HasRecipe(CommandResult result) => result.GetResult(_recipe) is { Tokens.Count: > 0 };

    public string RecipePath(ParseResult parsed) => parsed.GetRequiredValue(_recipe);

    public bool IsStrict(ParseResult parsed) => parsed.GetValue(_strict);

    public int? Threads(ParseResult parsed) => parsed.GetValue(_threads);

    /// <summary>As given; or else beside the recipe; or else in the working folder.</summary>
    public string Store(ParseResult parsed)
    {
        if (parsed.GetValue(_store) is { } store)
            return store;

        string folder = parsed.GetValue(_recipe) is null ? "" : Load(parsed).Directory;
        return Path.Combine(folder, StoreOption.UsualFile);
    }

    /// <summary>The recipe, with each --set applied.</summary>
    public Recipe Load(ParseResult parsed)
    {
        var recipe = Recipe.Load(RecipePath(parsed));
        foreach (string setting in parsed.GetValue(_set) ?? [])
        {
            string[] sides = setting.Split('=', 2);
            recipe = recipe.With(key: sides[0], value: sides[1], new Origin($"--set {sides[0]}"));
        }

        return recipe;
    }

    public RunOptions Options(ParseResult parsed, IProgress<RunProgress>? progress) =>
        new()
        {
            Year = parsed.GetValue(_year),
            Scenario = parsed.GetValue(_scenario),
            Threads = Threads(parsed),
            Store = parsed.GetValue(_store),
            Strict = IsStrict(parsed),
            Progress = progress,
        };

    /// <summary>Works the inventory out and then works with it, under one progress bar.</summary>
    public Compiled<T> CompileThen<T>(Context context, ParseResult parsed, Func<EmissionInventory, T> work)
    {
        return ProgressBar.While(context.Terminal, progress =>
        {
            var options = Options(parsed, progress ?? new WaitNotices(context.Terminal));
            var inventory = EmissionInventory.Compile(Load(parsed), options, context.Cancellation);
            return new Compiled<T>(inventory, work(inventory));
        });
    }

    private static void RequireKeys(OptionResult result)
    {
        foreach (var token in result.Tokens.Where(token => token.Value.IndexOf('=') < 1))
            result.AddError($"--set needs KEY=VALUE, as in grid.resolution=0.05, and got \"{token.Value}\".");
    }
}
