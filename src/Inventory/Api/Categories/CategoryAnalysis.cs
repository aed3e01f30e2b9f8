using Inventory.Analysis.Categories;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory;

/// <summary>An inventory's totals by category, and which categories are key by level and by trend.</summary>
public sealed class CategoryAnalysis
{
    private readonly CategoryOptions _options;
    private readonly IEnumerable<string> _inputs;

    internal CategoryAnalysis(Compilation inventory, CategoryOptions options, Call call)
    {
        call.Cancellation.ThrowIfCancellationRequested();
        (_options, _inputs) = (options, inventory.InputPaths);
        Threshold = options.Threshold ?? (options.By is CategoryScheme.Nfr or CategoryScheme.Gnfr ? 80 : 95);
        if (Threshold is not (> 1 and <= 100))
            throw new InputException(
                new Origin(OptionNames.Threshold),
                "The threshold is in percent, above 1 and at most 100, as in 95."
            );
        if (options.BaseYear < 1000 || options.BaseYear >= inventory.Settings.Year)
            throw new InputException(
                new Origin(OptionNames.BaseYear),
                $"The base year must have four digits and lie before the inventory year, {inventory.Settings.Year}."
            );

        var problems = new ProblemList();
        var now = Sums(inventory, problems);
        var then = options.BaseYear is { } year
            ? Sums(
                Compilation.Of(inventory.Recipe, inventory.Options with { Year = year }, call.Cancellation),
                problems
            )
            : null;
        problems.ThrowIfErrors();

        var categories = now.Keys.Union(then?.Keys.AsEnumerable() ?? []).Order().ToList();
        Totals =
        [
            .. inventory
                .Ledger.Pollutants.Select(p => p.Name)
                .SelectMany(pollutant =>
                {
                    // A year without the category did not have the source. One without the pollutant had no factor for it.
                    Figure Kg(Dictionary<(Name, Name), Dictionary<string, Figure>> sums, (Name, Name) category) =>
                        sums.TryGetValue(category, out var kg)
                            ? kg.GetValueOrDefault(pollutant, Figure.NotEstimated)
                            : Figure.Key(Notation.NO);
                    var rows = categories.ConvertAll(c =>
                        (
                            Code: c.Code.Text,
                            Fuel: c.Fuel.Text,
                            Kg: Kg(now, c),
                            BaseKg: then is null ? (Figure?)null : Kg(then, c)
                        )
                    );
                    if (
                        then is not null
                        && rows.FindAll(r => KeyCategories.IsKnown(r.Kg) != KeyCategories.IsKnown(r.BaseKg))
                            is [_, ..] halves
                    )
                        problems.Warn(
                            default,
                            $"The trend of {pollutant} leaves out what is NE or C in one of the two years: {Wording.List(halves.Select(r => $"{r.Code} {r.Fuel}".TrimEnd()))}. Estimate it in both, or fill the gap."
                        );
                    return KeyCategories.Of(pollutant, rows, Threshold);
                }),
        ];
        Warnings = problems.ToList();
    }

    /// <summary>The percentage that key categories add up to.</summary>
    public double Threshold { get; }

    /// <summary>For each pollutant, the largest first.</summary>
    public IReadOnlyList<CategoryTotal> Totals { get; }

    /// <summary>Of both years, and of the analysis.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    /// <summary>Writes <see cref="Totals"/>, with the columns of the trend only if there is a base year.</summary>
    /// <exception cref="InputException">The path holds an input.</exception>
    public void WriteCsv(string path) =>
        ResultFile.Write(path, stream => CategoriesCsv.Write(stream, Totals, _options.BaseYear is not null), _inputs);

    private Dictionary<(Name Code, Name Fuel), Dictionary<string, Figure>> Sums(
        Compilation inventory,
        ProblemList problems
    )
    {
        foreach (var warning in inventory.Warnings)
            problems.Add(warning);
        var ledger = inventory.Ledger;
        var codes = ledger.Sectors.ToDictionary(
            sector => sector,
            sector => inventory.Inputs.Codes.Of(sector, _options.By, problems)
        );
        return ledger
            .SumBy(s => (codes[s.Key.Sector], _options.ByFuel ? s.Key.Fuel : Name.None))
            .ToDictionary(sum => sum.Key, sum => ledger.Pollutants.Select(p => p.Name).Zip(sum.Value).ToDictionary());
    }
}
