namespace Inventory.Analysis.Differences;

/// <summary>Works out how much of an activity row is estimated in one run and NE or C in another.</summary>
internal static class GapShares
{
    /// <summary>A share of a row that is no larger than this is rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>
    /// For each way, the fraction of its emission in the second run that was a gap in the first.
    /// A way first fills its own gap. What else has left the gaps goes to the ways that grew, in proportion.
    /// </summary>
    /// <param name="first">The ways of a row in one run.</param>
    /// <param name="second">The same ways in the other.</param>
    public static double[] NewlyEstimated(List<Way> first, List<Way> second)
    {
        double[] fractions = new double[first.Count];
        if (first.TrueForAll(way => way.GapShare == 0))
            return fractions;

        double[] filled = [.. first.Zip(second, OwnGapFilled)];
        double[] grown = [.. first.Zip(second, (was, now) => Growth(was, now) - OwnGapFilled(was, now))];
        double gapsLeft = first.Sum(way => way.GapShare) - filled.Sum();
        double gapsEntered = second.Sum(way => way.GapShare) - second.Zip(first, OwnGapFilled).Sum();

        double moved = gapsLeft - gapsEntered;
        double ofGrowth = moved > Rounding && grown.Sum() > 0 ? Math.Min(1, moved / grown.Sum()) : 0;
        for (int i = 0; i < fractions.Length; i++)
        {
            double share = filled[i] + (ofGrowth * grown[i]);
            if (share > Rounding)
                fractions[i] = second[i].EstimatedShare - share > Rounding ? share / second[i].EstimatedShare : 1;
        }
        return fractions;
    }

    private static double Growth(Way was, Way now) => Math.Max(0, now.EstimatedShare - was.EstimatedShare);

    private static double OwnGapFilled(Way was, Way now) =>
        Math.Clamp(was.GapShare - now.GapShare, 0, Growth(was, now));
}
