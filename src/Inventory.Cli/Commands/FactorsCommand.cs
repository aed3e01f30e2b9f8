using System.CommandLine;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal static class FactorsCommand
{
    public static Command Create(Context context) =>
        new("factors", "Look through the factor library, or add a set of your own.")
        {
            List(context),
            Show(context),
            Compare(context),
            Import(context),
        };

    private static Command List(Context context)
    {
        var csv = Shared.File("--csv", "Write every column to this file instead.");
        var command = new Command("list", "List factors as they were published.") { csv };
        var arguments = new FactorArguments(command, filters: true);
        command.SetAction(parsed =>
        {
            var rows = arguments.Library(parsed).Rows(arguments.Filter(parsed));
            string? path = parsed.GetValue(csv);
            if (path is not null)
                ResultFile.Write(
                    path,
                    stream => FactorRow.WriteCsv(stream, rows, withSet: true),
                    arguments.Store(parsed)
                );
            context.Answer(
                () =>
                {
                    if (path is null)
                        context.Terminal.Table(
                            ["set", "fuel", "technology", "pollutant", ">value", "unit", ">sd", "sample", "basis"],
                            rows.Select(r =>
                                new[]
                                {
                                    r.Set,
                                    r.Fuel,
                                    r.Technology,
                                    r.Pollutant,
                                    Value(r),
                                    r.Unit,
                                    Format.Number(r.Sd),
                                    r.Sample,
                                    r.Basis,
                                }
                            )
                        );
                    context.Terminal.Note(Format.Count(rows.Count, "factor"));
                },
                () => FactorResults.Of(rows)
            );
        });
        return command;
    }

    private static Command Show(Context context)
    {
        var name = new Argument<string?>("SET")
        {
            Description = "Leave it out to see which sets there are.",
            Arity = ArgumentArity.ZeroOrOne,
        };
        var command = new Command("show", "Describe a set; with a filter, give all that is known of its factors.")
        {
            name,
        };
        var arguments = new FactorArguments(command, filters: true);
        command.SetAction(parsed =>
        {
            var (library, filter) = (arguments.Library(parsed), arguments.Filter(parsed));
            filter = parsed.GetValue(name) is { } set ? filter with { Sets = [set] } : filter;
            bool narrowed =
                filter.Fuels.Count + filter.Technologies.Count + filter.Pollutants.Count + filter.Countries.Count > 0;
            var rows = library.Rows(filter).ToLookup(r => r.Set);
            var sets = library.Sets().Where(s => rows.Contains(s.Name)).ToList();
            bool overview = filter.Sets.Count == 0 && !narrowed;
            context.Answer(
                () =>
                {
                    if (overview)
                        context.Terminal.Table(
                            ["set", ">factors", "title"],
                            sets.Select(s => new[] { s.Name, $"{rows[s.Name].Count()}", s.Title })
                        );
                    else if (sets.Count == 0)
                        context.Terminal.Note("0 factors");
                    else
                        sets.ForEach(s => Describe(context.Terminal, s, rows[s.Name], narrowed));
                },
                () => FactorResults.Of(sets, rows, withRows: !overview)
            );
        });
        return command;
    }

    private static void Describe(Terminal terminal, FactorSetInfo set, IEnumerable<FactorRow> rows, bool inFull)
    {
        foreach (
            string line in new[] { $"{set.Name}: {set.Title}", set.Citation, set.Caveats }
                .Where(l => l.Length > 0)
                .Append("")
        )
            terminal.Line(line);
        if (!inFull)
        {
            static string Some(List<string> names) =>
                string.Join(", ", names.Take(8)) + (names.Count > 8 ? $" and {names.Count - 8} more" : "");
            terminal.Table(
                ["fuel", "technology", "pollutants"],
                rows.GroupBy(r => (r.Fuel, r.Technology))
                    .Select(g =>
                        new[] { g.Key.Fuel, g.Key.Technology, Some([.. g.Select(r => r.Pollutant).Distinct()]) }
                    )
            );
            return;
        }
        foreach (var r in rows)
        {
            terminal.Line(
                $"{Format.Keys(r.Region, $"{r.Year}", r.Sector, r.Fuel, r.Technology, r.Pollutant)}: {Value(r)} {r.Unit}"
            );
            (string Label, string Text)[] details =
            [
                ("sd", Format.Number(r.Sd)),
                ("95%", r.Low is null ? "" : $"{Format.Number(r.Low)} to {Format.Number(r.High)}"),
                ("n", $"{r.N}"),
                ("sample", r.Sample),
                ("basis", r.Basis),
                ("method", r.Method),
                ("rating", r.Rating),
                ("country", r.Country),
                ("source", r.Source),
                ("note", r.Note),
                ("use", r.Use ? "" : "no: listed for reference"),
            ];
            foreach (var (label, text) in details.Where(d => d.Text.Length > 0))
                terminal.Line($"  {label, -8}{text}");
        }
    }

    private static Command Compare(Context context)
    {
        var basis = Shared.Choice("--basis", "What the factors are per. Default: fuel.", "fuel", "energy", "product");
        var command = new Command(
            "compare",
            "Set technologies side by side on one basis, with MCE and specific energy use."
        )
        {
            basis,
        };
        var arguments = new FactorArguments(command, filters: true);
        command.SetAction(parsed =>
        {
            var lines = arguments.Library(parsed).Compare(parsed.Chosen<FactorBasis>(basis), arguments.Filter(parsed));
            context.Answer(() => SideBySide(context.Terminal, lines), () => FactorResults.Of(lines));
        });
        return command;
    }

    private static void SideBySide(Terminal terminal, IReadOnlyList<FactorComparison> lines)
    {
        var pollutants = lines
            .OrderByDescending(l => l.Factors.Count)
            .SelectMany(l => l.Factors.Keys)
            .Distinct()
            .ToList();
        terminal.Table(
            ["set", "fuel", "technology", "unit", .. pollutants.Select(p => ">" + p), ">MCE", ">MJ/kg product"],
            lines.Select(l =>
                (string[])
                    [
                        l.Set,
                        l.Fuel,
                        l.Technology,
                        l.Unit,
                        .. pollutants.Select(p => l.Factors.TryGetValue(p, out double g) ? Format.Number(g, 4) : ""),
                        Format.Number(l.Mce, 3),
                        Format.Number(l.SpecificEnergy, 3),
                    ]
            )
        );
    }

    private static Command Import(Context context)
    {
        var file = new Argument<string>("FILE") { Description = "A factor table." };
        var name = new Option<string>("--name")
        {
            Description = "What recipes will call the set.",
            HelpName = "NAME",
            Required = true,
        };
        var version = new Option<string?>("--version")
        {
            Description = "Default: the next whole number.",
            HelpName = "V",
        };
        var command = new Command("import", "Check a factor table and keep it in the store under a name and a version.")
        {
            file,
            name,
            version,
        };
        var arguments = new FactorArguments(command, filters: false);
        command.SetAction(parsed =>
        {
            var import = arguments
                .Library(parsed)
                .Import(parsed.GetRequiredValue(file), parsed.GetRequiredValue(name), parsed.GetValue(version));
            context.Terminal.Show(import.Warnings);
            context.Answer(
                () =>
                    context.Terminal.Line(
                        $"Imported {Format.Count(import.Rows, "factor")}. In a recipe that uses this store: library = [\"{import.Name}\"]"
                    ),
                () => FactorResults.Of(import)
            );
        });
        return command;
    }

    private static string Value(FactorRow row) => row.Value is null ? row.Notation : Format.Number(row.Value);
}
