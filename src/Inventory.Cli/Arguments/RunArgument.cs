using System.CommandLine;

namespace Inventory.Cli.Arguments;

/// <summary>One of the runs that a store has recorded.</summary>
internal sealed class RunArgument : Argument<string>
{
    public const string WaysToName = "A run's id, a unique start or end of it, its number, latest or previous.";

    public RunArgument(string name)
        : base(name) => Description = WaysToName;
}
