using Inventory.Analysis.Categories;
using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Outputs.Results;

namespace Inventory;

/// <summary>An inventory's totals by category, and which categories are key by level and by trend.</summary>
public sealed class CategoryAnalysis
{
    private readonly bool _hasTrend;
    private readonly ResultGuard _results;

    internal CategoryAnalysis(Compilation inventory, CategoryOptions options, Call call)
    {
        call.Cancellation.ThrowIfCancellationRequested();
        var method = new KeyCategories(options, inventory.Settings.Year);

        var problems = call.Problems;
        var sums = SumsOf(inventory, options, problems);
        CategorySums? baseSums = null;
        if (options.BaseYear is { } year)
        {
            var baseInventory = Compilation.Of(
                inventory.Recipe,
                inventory.Options with
                {
                    Year = year,
                },
                call.Cancellation
            );
            baseSums = SumsOf(baseInventory, options, problems);
        }
        problems.ThrowIfErrors();

        Threshold = method.Threshold;
        Totals = method.Assess(sums, baseSums, problems);
        call.Conclude();
        Warnings = problems.ToList();
        _hasTrend = baseSums is not null;
        _results = ResultGuard.Of(inventory);
    }

    /// <summary>The percentage that key categories add up to.</summary>
    public double Threshold { get; }

    /// <summary>For each pollutant, the largest first.</summary>
    public IReadOnlyList<CategoryTotal> Totals { get; }

    /// <summary>Of both years, and of the analysis.</summary>
    public IReadOnlyList<Problem> Warnings { get; }

    /// <summary>Writes <see cref="Totals"/>, with the columns of the trend only if there is a base year.</summary>
    /// <exception cref="InputException">The path holds an input, or anything but such a table.</exception>
    public void WriteCsv(string path) =>
        _results.Write(path, ResultKind.Categories, stream => CategoriesCsv.Write(stream, Totals, _hasTrend));

    private static CategorySums SumsOf(Compilation inventory, CategoryOptions options, ProblemList problems)
    {
        problems.AddRange(inventory.Warnings);
        return new CategorySums(inventory.Ledger, inventory.Inputs.Codes, options, problems);
    }
}
