using System.CommandLine;

namespace Inventory.Cli.Arguments;

/// <summary>--store, for a command that has no recipe to look beside.</summary>
internal sealed class StoreOption : Option<string>
{
    public const string UsualFile = "inventory.db";

    public StoreOption()
        : base("--store")
    {
        Description = "The SQLite store of runs and imported factors.";
        HelpName = "FILE";
        DefaultValueFactory = _ => UsualFile;
    }
}
