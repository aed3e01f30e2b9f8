namespace Inventory.Cli.Text;

internal sealed record ProblemLine(Severity Severity, string Text);
