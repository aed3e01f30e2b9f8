using Inventory.Diagnostics;
using Inventory.Keys;

namespace Inventory.Sources.Steps;

/// <summary>The rows of a step that share a pattern: all shares of a split, or the one row of a scale.</summary>
internal sealed class StepRule : IRule
{
    /// <summary>Shares that were rounded for print add up to 1 within this.</summary>
    private const double ShareTolerance = 0.005;

    private StepRule(StepRow first, StepRow[] rows, double sum)
    {
        Pattern = first.Pattern;
        Origin = first.Origin;
        Rows = rows;
        Sum = sum;
    }

    public Key Pattern { get; }

    public Origin Origin { get; }

    public StepRow[] Rows { get; }

    /// <summary>What the shares are divided by, so that they add up to 1 exactly.</summary>
    public double Sum { get; }

    public static StepRule Split(StepRow[] rows, ProblemList problems)
    {
        var first = rows[0];
        foreach (var twins in rows.Repeated(row => (row.ToFuel, row.ToTechnology)))
        {
            problems.Error(
                twins[^1].Origin,
                $"Line {twins[0].Origin.Line} already gives this share of {first.Pattern}. Keep one of the two rows."
            );
        }

        StepRow[] sorted = [.. rows.OrderBy(row => row.ToFuel).ThenBy(row => row.ToTechnology)];
        if (!Array.TrueForAll(sorted, row => row.Value.IsNumber))
            return new StepRule(first, sorted, 1);

        double sum = sorted.Sum(row => row.Value.Value * row.Unit.Scale);
        CheckSum(rows, sum, problems);
        return new StepRule(first, sorted, sum > 0 ? sum : 1);
    }

    public static StepRule Scale(StepRow[] rows, ProblemList problems)
    {
        var first = rows[0];
        foreach (var twin in rows.Skip(1))
        {
            problems.Error(
                twin.Origin,
                $"Line {first.Origin.Line} has the same keys ({twin.Pattern}). "
                    + "Keep one of the two rows, or use a split."
            );
        }
        return new StepRule(first, [first], 1);
    }

    private static void CheckSum(StepRow[] rows, double sum, ProblemList problems)
    {
        double gap = Math.Abs(sum - 1);
        if (gap <= 1e-9)
            return;

        string lines = Wording.List(rows.Select(row => row.Origin.Line).Order());
        string cause = $"The shares of {rows[0].Pattern} (lines {lines}) add up to {Wording.Number(sum, 10)}";
        if (gap <= ShareTolerance + 1e-12)
            problems.Warn(WarningCode.RescaledShares, rows[0].Origin, $"{cause}, and were rescaled to add up to 1.");
        else if (Math.Abs(sum - 100) <= 1)
            problems.Error(rows[0].Origin, $"{cause}, not 1. Write percentages as fractions or with a % sign.");
        else
            problems.Error(rows[0].Origin, $"{cause}, not 1. Correct a share, or add a row for the rest.");
    }
}
