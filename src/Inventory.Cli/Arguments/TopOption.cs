using System.CommandLine;

namespace Inventory.Cli.Arguments;

/// <summary>--top: where a long list for people is cut short.</summary>
internal sealed class TopOption : Option<int>
{
    public TopOption(string what, int usual)
        : base("--top")
    {
        Description = $"How many {what} to show. --json gives all.";
        HelpName = "N";
        DefaultValueFactory = _ => usual;
        this.AtLeast(0);
    }
}
