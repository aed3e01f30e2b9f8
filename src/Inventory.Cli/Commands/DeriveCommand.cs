using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class DeriveCommand : Command
{
    private readonly Argument<string> _method = new("METHOD")
    {
        Description = $"One of: {string.Join(", ", Measurements.Methods)}.",
    };
    private readonly Argument<string> _file = new("FILE")
    {
        Description = "The measurements: one number a row, with fuel, test, quantity, species, value and unit.",
    };
    private readonly FileOption _out = new("--out", "The factor table to write. Default: standard output.");

    public DeriveCommand(Context context)
        : base("derive", "Work out emission factors from stove, kiln or fire measurements.")
    {
        Add(_method);
        Add(_file);
        Add(_out);
        SetAction(parsed => Derive(context, parsed));
    }

    private void Derive(Context context, ParseResult parsed)
    {
        var derived = Measurements.Derive(parsed.GetRequiredValue(_method), parsed.GetRequiredValue(_file));
        context.Terminal.Show(derived.Warnings);
        context.Cancellation.ThrowIfCancellationRequested();

        string? path = parsed.GetValue(_out);
        if (path is not null)
            derived.Save(path, new WaitNotices(context.Terminal), context.Cancellation);

        context.AnswerAfterWriting(
            terminal => DeriveText.Show(terminal, derived.Factors, path),
            () => FactorsJson.OfList(derived.Factors)
        );
    }
}
