using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Starting;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class InitCommand : Command
{
    private readonly Argument<string> _directory = new("DIR")
    {
        Description = "The project's folder. It is made if need be, and no file in it is overwritten.",
    };
    private readonly ChoiceOption _example = new(
        "--example",
        $"Copy a worked example instead: {string.Join(", ", Template.Examples)}.",
        Template.Examples
    )
    {
        HelpName = "NAME",
    };

    public InitCommand(Context context)
        : base("init", "Start a small commented project that builds at once, or copy an example.")
    {
        Add(_directory);
        Add(_example);
        SetAction(parsed => Init(context, parsed));
    }

    private void Init(Context context, ParseResult parsed)
    {
        string directory = parsed.GetRequiredValue(_directory);
        string? example = parsed.GetValue(_example);

        var files = Template.Files(example);
        NewFiles.Write(directory, files, context.Cancellation);

        var project = new NewProject(directory, files.Keys);
        context.AnswerAfterWriting(terminal => InitText.Show(terminal, project), () => InitJson.Of(project, example));
    }
}
