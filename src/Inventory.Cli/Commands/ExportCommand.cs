using System.CommandLine;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class ExportCommand
{
    public static Command Create(Context context)
    {
        var part = new Option<(int Part, int Of)?>("--part")
        {
            Description = "Write only this one of so many parts of the files, as a job array does.",
            HelpName = "K/N",
            CustomParser = ParsePart,
        };
        var verify = new Option<bool>("--verify")
        {
            Description = "Write no data: check that all files are there and balance, then write their companions.",
        };
        var prepare = new Option<bool>("--prepare")
        {
            Description = "Write no data: check the inputs and cache the footprints.",
        };
        var command = new Command("export", "Write the input files of an air-quality model.");
        var (export, recipe) = (new ExportArguments(command, ff10: true), new RecipeArguments(command));
        command.AddAll(part, verify, prepare);
        command.Validators.Add(result =>
        {
            string[] modes = [part.Name, verify.Name, prepare.Name];
            if (result.Given(modes).Count > 1)
                result.AddError("Give at most one of --part, --verify and --prepare.");
            if (export.NotForFf10(result, modes) is { } idle)
                result.AddError($"FF10 holds the whole year, with no grid or species. Leave out {idle}.");
        });
        command.SetAction(parsed =>
        {
            var (terminal, directory, cancellation) = (context.Terminal, export.Out(parsed), context.Cancellation);
            if (export.IsFf10(parsed))
            {
                var (source, result) = recipe.Work(context, parsed, inventory =>
                    inventory.WriteFf10(directory, cancellation)
                );
                terminal.Show(result.Warnings);
                context.Answer(
                    () => Summarise(terminal, result, directory),
                    () => ExportResults.Of(source, result, directory)
                );
                return;
            }
            var options = export.Options(parsed);
            var (inventory, (model, written)) = recipe.Work(context, parsed, inventory =>
            {
                var model = inventory.ForModel(options);
                if (parsed.GetValue(part) is var (number, parts))
                    return (model, model.WritePart(directory, number, parts, cancellation));
                if (parsed.GetValue(prepare))
                    model.Prepare();
                else if (parsed.GetValue(verify))
                    model.Verify(directory, cancellation);
                else
                    return (model, model.Write(directory, cancellation));
                return (model, 0);
            });
            string done =
                parsed.GetValue(part) is var (k, n) ? $"part {k} of {n}: {written} written and read back"
                : parsed.GetValue(prepare) ? "ready to be written"
                : parsed.GetValue(verify) ? "all are there and hold the inventory's mass"
                : $"{written} written now; all were read back and hold the inventory's mass";
            bool whole = parsed.GetValue(part) is null && !parsed.GetValue(prepare);
            terminal.Show(model.Warnings);
            context.Answer(
                () => Summarise(terminal, model, directory, done, whole),
                () => ExportResults.Of(inventory, model, options, directory, written, whole)
            );
        });
        return command;
    }

    private static (int, int)? ParsePart(System.CommandLine.Parsing.ArgumentResult result)
    {
        if (
            result.Tokens[0].Value.Split('/') is [var k, var n]
            && int.TryParse(k, out int part)
            && int.TryParse(n, out int parts)
            && part >= 1
            && part <= parts
        )
            return (part, parts);
        result.AddError("--part needs K/N with K from 1 to N, as in 3/12.");
        return null;
    }

    private static void List(Terminal terminal, IReadOnlyList<UnmappedMass> unmapped)
    {
        foreach (var kind in unmapped.GroupBy(u => u.IsCounted).OrderBy(g => g.Key))
        {
            var masses = kind.GroupBy(u => u.Pollutant)
                .Select(same => $"{same.Key} {Format.Mass(same.Sum(u => u.Kg))}");
            terminal.Line(
                $"{(kind.Key ? "Counted  within other pollutants" : "Unmapped in the year")}: {string.Join(", ", masses)}"
            );
        }
    }

    private static void Summarise(Terminal terminal, Ff10Result result, string directory)
    {
        terminal.Table(
            ["pollutant", "unit in the files", ">mass"],
            result.Pollutants.Select(p => new[] { p.Variable, p.Unit, Format.Mass(p.Kg) })
        );
        terminal.Line();
        List(terminal, result.Unmapped);
        terminal.Line(
            $"Files    {string.Join(", ", result.Files)} in {Format.Path(directory)}: read back, and hold the inventory's mass"
        );
    }

    private static void Summarise(Terminal terminal, ModelExport model, string directory, string done, bool whole)
    {
        if (whole)
        {
            terminal.Table(
                ["species", "unit", ">mass"],
                model.Species.Select(s => new[] { s.Variable, s.Unit, Format.Mass(s.Kg) })
            );
            terminal.Line();
            terminal.Line(
                $"Absent   of {model.Mechanism}: {(model.AbsentSpecies.Count == 0 ? "none" : string.Join(' ', model.AbsentSpecies))}"
            );
            List(terminal, model.Unmapped);
        }
        terminal.Line(
            $"Files    {Format.Count(model.Files.Count, "file")} from {model.Files[0]} in {Format.Path(directory)}: {done}"
        );
        foreach (string name in whole ? model.Companions : [])
        {
            terminal.Line($"         {name}");
            foreach (
                string line in name.EndsWith(".txt", StringComparison.Ordinal)
                    ? File.ReadAllLines(Path.Combine(directory, name))
                    : []
            )
                terminal.Line($"           {line}".TrimEnd());
        }
    }
}
