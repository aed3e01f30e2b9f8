namespace Inventory.Cli.Text;

/// <summary>
/// Problems as lines for people. Like warnings stand together, and only the largest few are spelled out.
/// </summary>
internal static class ProblemLines
{
    public const int UsuallyShown = 5;

    /// <summary>The warnings, and then the errors.</summary>
    /// <param name="problems">Those of one code are in the order of their size.</param>
    /// <param name="mostOfOneCode">The others are counted.</param>
    public static IEnumerable<ProblemLine> Of(IReadOnlyList<Problem> problems, int mostOfOneCode)
    {
        foreach (var alike in problems.Where(p => p.Severity == Severity.Warning).GroupBy(warning => warning.Code))
        {
            foreach (var warning in alike.Take(mostOfOneCode))
                yield return new(Severity.Warning, $"{warning}{AtStake(warning.Stake)} [{alike.Key}]");

            int more = alike.Count() - mostOfOneCode;
            if (more > 0)
                yield return new(Severity.Warning, $"And {more:N0} more like it, which --json lists. [{alike.Key}]");
        }

        foreach (var error in problems.Where(p => p.Severity == Severity.Error))
            yield return new(Severity.Error, error.ToString());
    }

    private static string AtStake(Stake? stake) =>
        stake is null
            ? ""
            : $" At stake: {Rounded.Mass(stake.Kg)} of {stake.Pollutant}, {Rounded.Percent(100 * stake.Share)} of the total.";
}
