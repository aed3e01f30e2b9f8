using System.CommandLine;
using System.CommandLine.Parsing;
using Inventory.Cli.Arguments;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class ExportCommand : Command
{
    private const string SomeFilesWritten =
        "The files that were finished stay, and an export.json that listed the files they replaced is gone. "
        + "Run the same command again to finish, before a model reads the folder.";

    private readonly ExportArguments _export = new(offersFf10: true);
    private readonly RecipeArguments _recipe = new();
    private readonly PartOption _part = new();
    private readonly Option<bool> _verify = new("--verify")
    {
        Description = "Write no data: check that all files are there and balance, then write their companions.",
    };
    private readonly Option<bool> _prepare = new("--prepare")
    {
        Description = "Write no data: check the inputs and cache the footprints.",
    };

    public ExportCommand(Context context)
        : base("export", "Write the input files of an air-quality model.")
    {
        _export.AddTo(this);
        _recipe.AddTo(this);
        Add(_part);
        Add(_verify);
        Add(_prepare);
        Validators.Add(RefuseConflicts);
        SetAction(parsed => Export(context, parsed));
    }

    private void RefuseConflicts(CommandResult result)
    {
        Option[] actions = [_part, _verify, _prepare];
        if (actions.Count(option => result.IsGiven(option.Name)) > 1)
            result.AddError("Give at most one of --part, --verify and --prepare.");

        Option[] notForFf10 = [.. _export.ForGriddedModels, .. actions];
        if (_export.IsFf10(result) && Array.Find(notForFf10, option => result.IsGiven(option.Name)) is { } idle)
            result.AddError($"FF10 holds the whole year, with no grid or species. Leave out {idle.Name}.");
    }

    private void Export(Context context, ParseResult parsed)
    {
        string directory = _export.Out(parsed);
        if (_export.IsFf10(parsed.CommandResult))
            ExportFf10(context, parsed, directory);
        else
            ExportGridded(context, parsed, directory);
    }

    private void ExportFf10(Context context, ParseResult parsed, string directory)
    {
        var (inventory, ff10) = _recipe.CompileThen(context, parsed, compiled =>
            compiled.WriteFf10(directory, context.Cancellation)
        );

        context.Terminal.Show(ff10.Warnings);
        context.AnswerAfterWriting(
            terminal => ExportText.Show(terminal, ff10, directory),
            () => ExportJson.Of(inventory, ff10, directory)
        );
    }

    private void ExportGridded(Context context, ParseResult parsed, string directory)
    {
        var options = _export.Options(parsed);
        var (inventory, outcome) = _recipe.CompileThen(context, parsed, compiled =>
        {
            var export = compiled.ForModel(options, context.Cancellation);
            return CarryOut(export, parsed, directory, context.Cancellation);
        });

        context.Terminal.Show(outcome.Export.Warnings);
        context.AnswerAfterWriting(
            terminal => ExportText.Show(terminal, outcome, directory),
            () => ExportJson.Of(inventory, outcome, options.Model, directory)
        );
    }

    private ExportOutcome CarryOut(
        ModelExport export,
        ParseResult parsed,
        string directory,
        CancellationToken cancellation
    )
    {
        if (parsed.GetValue(_part) is { } part)
        {
            int written = PartlyDoneException.Around(SomeFilesWritten, () =>
                export.WritePart(directory, part.Number, part.Count, cancellation)
            );
            return new(export, ExportAction.WritePart) { Written = written, Part = part };
        }

        if (parsed.GetValue(_prepare))
        {
            export.PrepareParts(directory, cancellation);
            return new(export, ExportAction.Prepare);
        }

        if (parsed.GetValue(_verify))
        {
            export.Verify(directory, cancellation);
            return new(export, ExportAction.Verify);
        }

        int made = PartlyDoneException.Around(SomeFilesWritten, () => export.Write(directory, cancellation));
        return new(export, ExportAction.WriteAll) { Written = made };
    }
}
