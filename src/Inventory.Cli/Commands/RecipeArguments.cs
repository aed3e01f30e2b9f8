using System.CommandLine;

namespace Inventory.Cli.Commands;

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
    private readonly Option<string?> _store = Shared.File(
        "--store",
        $"The SQLite store of runs and imported factors. Default: {Shared.StoreName} beside the recipe."
    );
    private readonly Option<string[]> _set = new("--set")
    {
        Description = "Replace a value of the recipe, as in grid.resolution=0.05. May be repeated.",
        HelpName = "KEY=VALUE",
    };

    public RecipeArguments(Command command, bool optional = false)
    {
        _recipe.Arity = optional ? ArgumentArity.ZeroOrOne : ArgumentArity.ExactlyOne;
        _set.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(t => t.Value.IndexOf('=') < 1))
                result.AddError($"--set needs KEY=VALUE, as in grid.resolution=0.05, and got \"{token.Value}\".");
        });
        command.Add(_recipe);
        command.AddAll(_year, _scenario, _threads, _store, _set);
    }

    public bool IsGiven(System.CommandLine.Parsing.CommandResult result) =>
        result.GetResult(_recipe) is { Tokens.Count: > 0 };

    /// <summary>As given; or else beside the recipe; or else in the working folder.</summary>
    public string Store(ParseResult parsed) =>
        parsed.GetValue(_store)
        ?? Path.Combine(parsed.GetValue(_recipe) is null ? "" : Recipe(parsed).Directory, Shared.StoreName);

    public Recipe Recipe(ParseResult parsed) =>
        (parsed.GetValue(_set) ?? [])
            .Select(setting => setting.Split('=', 2))
            .Aggregate(Inventory.Recipe.Load(parsed.GetRequiredValue(_recipe)), (recipe, pair) =>
                recipe.With(pair[0], pair[1], new Origin($"--set {pair[0]}"))
            );

    /// <summary>Works the inventory out and then works with it, under one progress bar.</summary>
    public (EmissionInventory Inventory, T Result) Work<T>(
        Context context,
        ParseResult parsed,
        Func<EmissionInventory, T> work
    ) => ProgressBar.While(context.Terminal, progress =>
        {
            var inventory = EmissionInventory.Compile(Recipe(parsed), Options(parsed, progress), context.Cancellation);
            return (inventory, work(inventory));
        });

    public RunOptions Options(ParseResult parsed, IProgress<RunProgress>? progress) =>
        new()
        {
            Year = parsed.GetValue(_year),
            Scenario = parsed.GetValue(_scenario),
            Threads = parsed.GetValue(_threads),
            Store = parsed.GetValue(_store),
            Progress = progress,
        };
}
