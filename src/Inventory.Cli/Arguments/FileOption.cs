using System.CommandLine;

namespace Inventory.Cli.Arguments;

/// <summary>The path of a file, which may be left out.</summary>
internal sealed class FileOption : Option<string?>
{
    public FileOption(string name, string description)
        : base(name)
    {
        Description = description;
        HelpName = "FILE";
    }
}
