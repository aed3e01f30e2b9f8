using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class FactorsImportCommand : Command
{
    private readonly Argument<string> _file = new("FILE") { Description = "A factor table." };
    private readonly Option<string> _name = new("--name")
    {
        Description = "What recipes will call the set.",
        HelpName = "NAME",
        Required = true,
    };
    private readonly Option<string?> _version = new("--version")
    {
        Description = "Default: the next whole number.",
        HelpName = "V",
    };
    private readonly StoreOption _store = new();

    public FactorsImportCommand(Context context)
        : base("import", "Check a factor table and keep it in the store under a name and a version.")
    {
        Add(_file);
        Add(_name);
        Add(_version);
        Add(_store);
        SetAction(parsed => Import(context, parsed));
    }

    private void Import(Context context, ParseResult parsed)
    {
        var library = StoreAccess.Library(context, parsed.GetRequiredValue(_store));
        string file = parsed.GetRequiredValue(_file);
        var import = library.Import(file, parsed.GetRequiredValue(_name), parsed.GetValue(_version));

        context.Terminal.Show(import.Warnings);
        context.AnswerAfterWriting(
            terminal => FactorsText.ShowImport(terminal, import),
            () => FactorsJson.OfImport(import)
        );
    }
}
