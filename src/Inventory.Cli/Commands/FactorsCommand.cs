using System.CommandLine;

namespace Inventory.Cli.Commands;

internal sealed class FactorsCommand : Command
{
    public FactorsCommand(Context context)
        : base("factors", "Look through the factor library, or add a set of your own.")
    {
        Add(new FactorsListCommand(context));
        Add(new FactorsShowCommand(context));
        Add(new FactorsCompareCommand(context));
        Add(new FactorsImportCommand(context));
    }
}
