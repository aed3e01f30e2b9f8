using System.CommandLine;
using System.Text;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class DeriveCommand
{
    public static Command Create(Context context)
    {
        var method = new Argument<string>("METHOD")
        {
            Description = $"One of: {string.Join(", ", Measurements.Methods)}.",
        };
        var file = new Argument<string>("FILE")
        {
            Description = "The measurements: one number a row, with fuel, test, quantity, species, value and unit.",
        };
        var output = Shared.File("--out", "The factor table to write. Default: standard output.");
        var command = new Command("derive", "Work out emission factors from stove, kiln or fire measurements.")
        {
            method,
            file,
            output,
        };
        command.SetAction(parsed =>
        {
            var derived = Measurements.Derive(parsed.GetRequiredValue(method), parsed.GetRequiredValue(file));
            context.Terminal.Show(derived.Warnings);
            context.Cancellation.ThrowIfCancellationRequested();
            string? path = parsed.GetValue(output);
            if (path is not null)
                derived.Save(path);
            context.Answer(
                () =>
                    context.Terminal.Lines(
                        path is null
                            ? CsvLines(derived.Factors)
                            : [$"{Format.Count(derived.Factors.Count, "factor")} in {Format.Path(path)}"]
                    ),
                () => FactorResults.Of(derived.Factors)
            );
        });
        return command;
    }

    private static IEnumerable<string> CsvLines(IReadOnlyList<FactorRow> factors)
    {
        using var csv = new MemoryStream();
        FactorRow.WriteCsv(csv, factors, withSet: false);
        return Encoding.UTF8.GetString(csv.ToArray()).Split('\n').SkipLast(1);
    }
}
