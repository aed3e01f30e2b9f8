using Inventory.Diagnostics;
using Inventory.Outputs;

namespace Inventory;

/// <summary>Several years of one recipe, each built into a folder of its own.</summary>
public sealed class YearSeries
{
    private readonly SeriesWriter _written;

    private YearSeries(SeriesWriter written) => _written = written;

    /// <summary>By year, the earliest first.</summary>
    public IReadOnlyDictionary<int, BuildResult> Builds => _written.Builds;

    /// <summary>The rows of totals_by_year.csv.</summary>
    public IReadOnlyList<YearTotal> Totals => _written.Totals;

    /// <summary>Each once, however many years have it.</summary>
    public IReadOnlyList<Problem> Warnings => _written.Warnings.ToList();

    /// <summary>
    /// Checks every year, then builds each as an ordinary run in directory/YEAR, and writes totals_by_year.csv last.
    /// </summary>
    /// <exception cref="InputException">With the problems of all years. None has been written.</exception>
    /// <exception cref="BalanceException">The mass written differs from the totals.</exception>
    /// <exception cref="IOException">The disk failed or is full. The years that were finished stay.</exception>
    public static YearSeries Build(
        Recipe recipe,
        IEnumerable<int> years,
        string directory,
        RunOptions? options = null,
        CancellationToken cancellation = default
    )
    {
        ArgumentNullException.ThrowIfNull(recipe);
        int[] sorted = [.. years.Distinct().Order()];
        if (sorted.Length == 0 || sorted[0] < 1000 || sorted[^1] > 3000)
            throw new InputException(new Origin(OptionNames.Years), "Name one or more years from 1000 to 3000.");

        var writer = new SeriesWriter(recipe.Document, options ?? new RunOptions(), directory, cancellation);
        writer.Write(sorted);
        return new YearSeries(writer);
    }
}
