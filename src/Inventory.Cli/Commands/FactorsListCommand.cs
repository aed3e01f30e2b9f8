using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class FactorsListCommand : Command
{
    private readonly FileOption _csv = new("--csv", "Write every column to this file instead.");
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
        var factors = _factors.Library(parsed).Rows(_factors.Filter(parsed));

        string? csv = parsed.GetValue(_csv);
        if (csv is not null)
            ResultFile.Write(csv, stream => FactorRow.WriteCsv(stream, factors, withSet: true), _factors.Store(parsed));

        context.Answer(
            terminal => FactorsText.ShowList(terminal, factors, countOnly: csv is not null),
            () => FactorsJson.OfList(factors)
        );
    }
}
