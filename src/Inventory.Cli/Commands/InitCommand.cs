using System.CommandLine;
using Inventory.Cli.Cluster;
using Inventory.Cli.Json;
using Inventory.Cli.Starting;

namespace Inventory.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Context context)
    {
        var folder = new Argument<string>("DIR")
        {
            Description = "The project's folder. It is made if need be, and no file in it is overwritten.",
        };
        var example = Shared.Choice(
            "--example",
            $"Copy a worked example instead: {string.Join(", ", Template.Examples)}.",
            Template.Examples
        );
        example.HelpName = "NAME";
        var command = new Command("init", "Start a small commented project that builds at once, or copy an example.")
        {
            folder,
            example,
        };
        command.SetAction(parsed =>
        {
            string directory = parsed.GetRequiredValue(folder);
            var files = Template.Files(parsed.GetValue(example));
            NewFiles.Write(directory, files, context.Cancellation);

            // Forward slashes serve every shell, and ./ keeps a name that starts with a dash from being an option.
            string path =
                (directory.StartsWith('-') ? "./" : "")
                + Path.TrimEndingDirectorySeparator(directory).Replace(Path.DirectorySeparatorChar, '/');
            bool builds = files.ContainsKey("inventory.toml");
            string[] next = builds
                ? ["inventory", "build", path, "--out", $"{path}/out"]
                : ["inventory", "derive", "stack", $"{path}/stack.csv", "--out", $"{path}/factors.csv"];
            context.Answer(
                () =>
                {
                    context.Terminal.Files(directory, files.Keys);
                    context.Terminal.Line($"Next     {Shell.Line(next)}");
                    if (builds)
                        context.Terminal.Line(
                            $"Then     open {path}/out/report.html, and read {path}/{(files.ContainsKey("README.md") ? "README.md" : "inventory.toml")}"
                        );
                },
                () =>
                    new()
                    {
                        ["example"] = parsed.GetValue(example) ?? "",
                        ["directory"] = Path.GetFullPath(directory),
                        ["files"] = Document.Texts(files.Keys),
                        ["next"] = Document.Texts(next),
                    }
            );
        });
        return command;
    }
}
