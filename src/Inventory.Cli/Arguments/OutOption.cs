using System.CommandLine;

namespace Inventory.Cli.Arguments;

/// <summary>--out: the folder that a command writes to.</summary>
internal sealed class OutOption : Option<string>
{
    public OutOption(string contents)
        : base("--out")
    {
        Description = $"The folder for {contents}.";
        HelpName = "DIR";
        Required = true;
    }
}
