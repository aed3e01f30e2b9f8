using System.CommandLine;

namespace Inventory.Cli.Commands;

/// <summary>The store and the filters of the factors commands.</summary>
internal sealed class FactorArguments
{
    private readonly Option<string> _store = Shared.Store();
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

    public FactorArguments(Command command, bool filters)
    {
        command.AddAll(filters ? [_library, _fuel, _technology, _pollutant, _country, _store] : [_store]);
    }

    public string Store(ParseResult parsed) => parsed.GetRequiredValue(_store);

    public FactorLibrary Library(ParseResult parsed) => new(Store(parsed));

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
