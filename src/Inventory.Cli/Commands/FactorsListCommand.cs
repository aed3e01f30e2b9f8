using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class FactorsListCommand : Command
{
    private readonly ResultOption _csv = new(
        "--csv",
        ResultKind.FactorList,
        "Write every column to this file instead."
    );
    private readonly FactorArguments _factors = new();

    public FactorsListCommand(Context context)
        : base("list", "List factors as they were published.")
    {
        Add(_csv);
        _factors.AddTo(this);
        SetAction(parsed => List(context, parsed));
    }

    private void List(Context context, ParseResult parsed)
    {
        var csv = _csv.Checked(context, parsed, _factors.Store(parsed));
        var factors = _factors.Library(context, parsed).Rows(_factors.Filter(parsed));
        csv?.Write(stream => FactorRow.WriteCsv(stream, factors, withSet: true), context.Cancellation);

        context.AnswerAfterWriting(
            terminal => FactorsText.ShowList(terminal, factors, countOnly: csv is not null),
            () => FactorsJson.OfList(factors)
        );
    }
}
