namespace Inventory.Time;

/// <summary>How a year's emissions are spread in local time. A kind that is null means an even rate.</summary>
/// <param name="Months">Each month's share of what the seasons leave.</param>
/// <param name="Weekdays">Relative rates from Monday.</param>
/// <param name="Hours">Relative rates from midnight.</param>
/// <param name="Seasons">Their shares add up to 1 at most.</param>
internal sealed record TimeProfile(double[]? Months, double[]? Weekdays, double[]? Hours, IReadOnlyList<Season> Seasons)
{
    /// <summary>
    /// The share of the year's total in each UTC hour. Each month and season is scaled over the very hours of the UTC year
    /// that fall in it, so the shares add up to 1 in any zone and in any year.
    /// </summary>
    public double[] SharesByHour(LocalClock clock)
    {
        double[] rates = Array.ConvertAll(clock.Quarters, q =>
            (Weekdays?[((int)q.Date.DayOfWeek + 6) % 7] ?? 1) * (Hours?[q.Hour] ?? 1)
        );
        double[] shares = new double[rates.Length / LocalClock.QuartersPerHour],
            weights = new double[rates.Length];
        bool Add(Season part)
        {
            (DateOnly Date, double Weight) day = default;
            for (int i = 0; i < rates.Length; i++)
            {
                day =
                    clock.Quarters[i].Date == day.Date
                        ? day
                        : (clock.Quarters[i].Date, part.Weight(clock.Quarters[i].Date));
                weights[i] = day.Weight * rates[i];
            }
            double sum = weights.Sum();
            for (int i = 0; sum > 0 && i < rates.Length; i++)
                shares[i / LocalClock.QuartersPerHour] += part.Share * weights[i] / sum;
            return sum > 0;
        }

        // A season in which nothing can be emitted, such as one with no cold day, leaves its share to the rest of the year.
        double rest = Math.Max(0, 1 - Seasons.Where(Add).Sum(s => s.Share));
        for (int month = 1; month <= (Months is null ? 1 : 12); month++)
            Add(
                Months is null
                    ? new Season(rest, _ => 1)
                    : new Season(rest * Months[month - 1] / Months.Sum(), date => date.Month == month ? 1 : 0)
            );
        return shares;
    }
}
