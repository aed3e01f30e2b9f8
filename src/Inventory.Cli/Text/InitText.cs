using Inventory.Cli.Cluster;
using Inventory.Cli.Starting;

namespace Inventory.Cli.Text;

/// <summary>The files of a new project, and what to do with them.</summary>
internal static class InitText
{
    public static void Show(Terminal terminal, NewProject project)
    {
        terminal.Files(project.Directory, project.Files);
        terminal.Line($"Next     {Shell.Line(project.NextCommand())}");
        if (!project.HasRecipe)
            return;

        string folder = project.ShellPath;
        terminal.Line($"Then     open {folder}/out/report.html, and read {folder}/{project.FileToRead}");
    }
}
