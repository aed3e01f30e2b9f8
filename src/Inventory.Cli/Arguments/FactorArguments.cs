using System.CommandLine;
using Inventory.Cli.Commands;

namespace Inventory.Cli.Arguments;

/// <summary>The filters and the store of the commands that look through the factor library.</summary>
internal sealed class FactorArguments
{
    private readonly Option<string[]> _library = Repeatable(
        "--library",
        "Only this set, as a recipe's `library` names it."
    );
    private readonly Option<string[]> _fuel = Repeatable("--fuel", "Only this fuel and its kinds.");
    private readonly Option<string[]> _technology = Repeatable("--technology", "Only this technology and its kinds.");
    private readonly Option<string[]> _pollutant = Repeatable("--pollutant", "Only this pollutant.");
    private readonly Option<string[]> _country = Repeatable(
        "--country",
        "Only what was measured in this country, as in CN."
    );
    private readonly StoreOption _store = new();

    public void AddTo(Command command)
    {
        command.Add(_library);
        command.Add(_fuel);
        command.Add(_technology);
        command.Add(_pollutant);
        command.Add(_country);
        command.Add(_store);
    }

    public string Store(ParseResult parsed) => parsed.GetRequiredValue(_store);

    public FactorLibrary Library(Context context, ParseResult parsed) => StoreAccess.Library(context, Store(parsed));

    public FactorFilter Filter(ParseResult parsed) =>
        new()
        {
            Sets = parsed.GetValue(_library) ?? [],
            Fuels = parsed.GetValue(_fuel) ?? [],
            Technologies = parsed.GetValue(_technology) ?? [],
            Pollutants = parsed.GetValue(_pollutant) ?? [],
            Countries = parsed.GetValue(_country) ?? [],
        };

    private static Option<string[]> Repeatable(string name, string description) =>
        new(name) { Description = description + " May be repeated.", HelpName = "NAME" };
}
