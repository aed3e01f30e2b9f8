using System.CommandLine;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class DiffCommand
{
    public static Command Create(Context context)
    {
        Argument<string> before = new("RUN_A") { Description = Shared.RunHelp },
            after = new("RUN_B") { Description = "The run to compare with it." };
        var store = Shared.Store();
        var csv = Shared.File("--csv", "Also write the change of each region, sector, fuel and pollutant.");
        var report = Shared.File(
            "--report",
            "Also write an HTML page with maps of the change and a waterfall of its causes."
        );
        var top = Shared.Top("of the changed input rows", 25);
        var command = new Command(
            "diff",
            "Say what changed between two runs, and divide it among activity, steps and factors."
        )
        {
            before,
            after,
            store,
            csv,
            report,
            top,
        };
        command.SetAction(parsed =>
        {
            var difference = new RunHistory(parsed.GetRequiredValue(store)).Diff(
                parsed.GetRequiredValue(before),
                parsed.GetRequiredValue(after)
            );
            if (parsed.GetValue(csv) is { } path)
                ResultFile.Write(path, difference.WriteCsv, parsed.GetRequiredValue(store));
            if (parsed.GetValue(report) is { } page)
                ResultFile.Write(page, difference.WriteReport, parsed.GetRequiredValue(store));
            context.Answer(
                () => Show(context.Terminal, difference, parsed.GetValue(top)),
                () => RunResults.Of(difference)
            );
        });
        return command;
    }

    private static void Show(Terminal terminal, RunDifference difference, int top)
    {
        terminal.Line($"From     {Format.Title(difference.Before)}");
        terminal.Line($"To       {Format.Title(difference.After)}");
        terminal.Line();
        var sectors = difference.Summary(bySector: true).ToLookup(c => c.Pollutant);
        terminal.Table(
            ["pollutant", "sector", ">before", ">after", ">difference", ">percent", "reason"],
            difference
                .Summary(bySector: false)
                .SelectMany(all =>
                    sectors[all.Pollutant]
                        .Where(c => sectors[all.Pollutant].Count() > 1 && Reason(c).Length > 0)
                        .Prepend(all)
                )
                .Select(c =>
                    new[]
                    {
                        c.Pollutant,
                        c.Sector.Length > 0 ? c.Sector : "all",
                        Format.Mass(c.BeforeKg),
                        Format.Mass(c.AfterKg),
                        Signed(c.AfterKg - c.BeforeKg, c),
                        c.BeforeKg == 0
                            ? (c.AfterKg == 0 ? "" : "new")
                            : Format.Number(Math.Round(100 * (c.AfterKg - c.BeforeKg) / c.BeforeKg, 6) + 0.0, 3) + "%",
                        Reason(c) is { Length: > 0 } reason ? reason : "no change",
                    }
                )
        );

        terminal.Line();
        if (difference.Map.Count == 0)
            terminal.Line("The runs are on different grids, so their maps are not compared.");
        else
            terminal.Table(
                ["on the map", ">cells gained", ">cells lost", ">moved"],
                difference.Map.Select(m =>
                    new[] { m.Pollutant, Format.Mass(m.GainedKg), Format.Mass(m.LostKg), Format.Mass(m.MovedKg) }
                )
            );
        if (difference.Map is [{ Block: > 1 and var block }, ..])
            terminal.Line(
                $"The store keeps these maps in blocks of {block} × {block} cells, so movement within a block is not seen."
            );

        terminal.Line();
        if (difference.Inputs.Count == 0)
            terminal.Line("No row of activity, steps or factors changed.");
        else
            terminal.Table(
                ["changed", "row", "before", "after", "where"],
                Varied(difference.Inputs, top)
                    .Select(i =>
                        new[]
                        {
                            i.Kind,
                            i.What,
                            i.Before.Length > 0 ? i.Before : "absent",
                            i.After.Length > 0 ? i.After : "absent",
                            i.Origin.ToString(),
                        }
                    )
            );
        if (difference.Inputs.Count > top)
            terminal.Line($"and {difference.Inputs.Count - top:N0} more; --top shows them");
    }

    /// <summary>The first few of each kind, so that a hundred new statistics do not hide one new factor.</summary>
    private static IEnumerable<ChangedInput> Varied(IReadOnlyList<ChangedInput> inputs, int top) =>
        inputs
            .Index()
            .GroupBy(i => i.Item.Kind)
            .SelectMany(kind => kind.Index())
            .OrderBy(i => i.Index)
            .Take(top)
            .Select(i => i.Item)
            .OrderBy(i => i.Index)
            .Select(i => i.Item);

    private static string Reason(Change c) =>
        string.Join(
            ", ",
            new[] { ("activity", c.ActivityKg), ("steps", c.StepsKg), ("factors", c.FactorKg) }
                .OrderByDescending(part => Math.Abs(part.Item2))
                .Select(part => (Name: part.Item1, Text: Signed(part.Item2, c)))
                .Where(part => part.Text != "0")
                .Select(part => $"{part.Name} {part.Text}")
        );

    /// <summary>A part in a million million is rounding.</summary>
    private static string Signed(double kg, Change of) =>
        Math.Abs(kg) <= 1e-12 * Math.Max(of.BeforeKg, of.AfterKg) ? "0" : (kg > 0 ? "+" : "") + Format.Mass(kg);
}
