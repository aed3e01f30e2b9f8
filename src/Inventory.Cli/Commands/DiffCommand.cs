using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class DiffCommand : Command
{
    private readonly RunArgument _before = new("RUN_A");
    private readonly RunArgument _after = new("RUN_B") { Description = "The run to compare with it." };
    private readonly StoreOption _store = new();
    private readonly ResultOption _csv = new(
        "--csv",
        ResultKind.Changes,
        "Also write the change of each region, sector, fuel and pollutant."
    );
    private readonly ResultOption _report = new(
        "--report",
        ResultKind.DifferenceReport,
        "Also write an HTML page with maps of the change and a waterfall of its causes."
    );
    private readonly TopOption _top = new("of the changed input rows", usual: 25);

    public DiffCommand(Context context)
        : base("diff", "Say what changed between two runs, and divide it among activity, steps and factors.")
    {
        Add(_before);
        Add(_after);
        Add(_store);
        Add(_csv);
        Add(_report);
        Add(_top);
        SetAction(parsed => Diff(context, parsed));
    }

    private void Diff(Context context, ParseResult parsed)
    {
        string store = parsed.GetRequiredValue(_store);
        string before = parsed.GetRequiredValue(_before);
        string after = parsed.GetRequiredValue(_after);

        var csv = _csv.Checked(context, parsed, store);
        var report = _report.Checked(context, parsed, store);

        var difference = StoreAccess.History(context, store).Diff(before, after, context.Cancellation);
        csv?.Write(difference.WriteCsv, context.Cancellation);
        PartlyDoneException.Around("The report was not written.", () =>
            report?.Write(difference.WriteReport, context.Cancellation)
        );

        context.AnswerAfterWriting(
            terminal => DiffText.Show(terminal, difference, parsed.GetValue(_top)),
            () => DiffJson.Of(difference)
        );
    }
}
