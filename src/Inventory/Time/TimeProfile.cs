namespace Inventory.Time;

/// <summary>How a year's emissions are spread in local time. A kind that is null means an even rate.</summary>
/// <param name="Months">Each month's share of what the seasons leave.</param>
/// <param name="Weekdays">Relative rates from Monday.</param>
/// <param name="Hours">Relative rates from midnight.</param>
/// <param name="Seasons">Their shares add up to 1 at most.</param>
internal sealed record TimeProfile(double[]? Months, double[]? Weekdays, double[]? Hours, IReadOnlyList<Season> Seasons)
{
    /// <summary>
    /// The share of the year's total in each UTC hour. Each month and season is scaled over the very hours
    /// of the UTC year that fall in it, so the shares add up to 1 in any zone and in any year.
    /// </summary>
    public double[] SharesByHour(LocalClock clock)
    {
        var year = new YearOfShares(clock.Quarters, Array.ConvertAll(clock.Quarters, RateAt));

        // A season in which nothing can be emitted, such as one with no cold day, leaves its share to the rest.
        double inSeasons = 0;
        foreach (var season in Seasons)
            inSeasons += year.Spread(season);

        foreach (var part in RestOfYear(Math.Max(0, 1 - inSeasons)))
            year.Spread(part);
        return year.ByHour;
    }

    private double RateAt(LocalHour time) => (Weekdays?[time.Weekday] ?? 1) * (Hours?[time.Hour] ?? 1);

    private IEnumerable<Season> RestOfYear(double share)
    {
        if (Months is null)
            return [Season.AllYear(share)];

        double sum = Months.Sum();
        return Months.Select((weight, i) => Season.InMonth(share * weight / sum, month: i + 1));
    }

    /// <param name="quarters">The local time of each quarter hour of the UTC year.</param>
    /// <param name="rates">The relative rate in each, by its weekday and hour.</param>
    private sealed class YearOfShares(LocalHour[] quarters, double[] rates)
    {
        private readonly double[] _weights = new double[rates.Length];

        public double[] ByHour { get; } = new double[rates.Length / LocalClock.QuartersPerHour];

        /// <returns>The share that it added: the season's, or 0 if no hour has any weight.</returns>
        public double Spread(Season season)
        {
            Weigh(season);
            double sum = _weights.Sum();
            if (!(sum > 0))
                return 0;

            for (int i = 0; i < _weights.Length; i++)
                ByHour[i / LocalClock.QuartersPerHour] += season.Share * _weights[i] / sum;
            return season.Share;
        }

        private void Weigh(Season season)
        {
            var day = DateOnly.MinValue;
            double weightOfDay = 0;
            for (int i = 0; i < _weights.Length; i++)
            {
                if (quarters[i].Date != day)
                {
                    day = quarters[i].Date;
                    weightOfDay = season.Weight(day);
                }
                _weights[i] = weightOfDay * rates[i];
            }
        }
    }
}
