using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>Makes one factor of the rows that repeat a measurement.</summary>
internal static class Replicates
{
    /// <summary>The mean and sample standard deviation of those that are numbers, in the first one's unit.</summary>
    public static Factor MeanOf(IEnumerable<Factor> replicates)
    {
        var rows = replicates.OrderBy(row => row.Sample, StringComparer.Ordinal).ToList();
        var measured = rows.FindAll(row => row.Value.IsNumber);
        if (rows.Count == 1 || measured.Count == 0)
            return rows[0];

        var first = measured[0];
        var values = measured.ConvertAll(row => row.Value.Value * (row.Scale / first.Scale));
        var citations = measured.Select(row => row.Citation).Distinct();

        // Samples that agree to the last digit show rounding, not that the factor is exact.
        bool allAgree = values.Distinct().Count() == 1;
        return first with
        {
            Value = values.Average(),
            Spread = allAgree ? first.Spread : SpreadOf(values, first),
            SdIncludesParent = allAgree && first.SdIncludesParent,
            N = values.Count,
            Sample = "",
            Origin = rows.OrderBy(row => row.Origin.Line).First().Origin,
            Citation = Wording.Joined("; ", citations),
            Replicates = rows,
        };
    }

    /// <summary>NO is zero elsewhere, but a sample that says so may as well be one that was not taken.</summary>
    /// <param name="rows">With the same keys and pollutant.</param>
    /// <param name="problems">Receives a warning for each such sample.</param>
    public static void WarnOfNotOccurring(List<Factor> rows, ProblemList problems)
    {
        if (!rows.Exists(row => row.Value.IsNumber))
            return;

        foreach (var row in rows.Where(row => row.Value.Notation == Notation.NO && row.Sample.Length > 0))
        {
            problems.Warn(
                WarningCode.UnusableFactor,
                row.Origin,
                $"This sample of {row.Pollutant} says NO, and is left out of the mean. Write 0 if it should count."
            );
        }
    }

    private static Spread SpreadOf(List<double> values, Factor first)
    {
        double mean = values.Average();
        double variance = values.Sum(value => (value - mean) * (value - mean)) / (values.Count - 1);
        return new Spread(Math.Sqrt(variance), Distribution: first.Spread?.Distribution ?? default);
    }
}
