namespace Inventory.Time;

/// <summary>A share of the year's emissions that follows the local date, such as a heating season.</summary>
internal sealed record Season(double Share, Func<DateOnly, double> Weight)
{
    /// <summary>Both ends count, and the season may run over the new year.</summary>
    public static Season Between(double share, (int Month, int Day) from, (int Month, int Day) to) => new(share, date =>
        {
            bool started = (date.Month, date.Day).CompareTo(from) >= 0,
                ended = (date.Month, date.Day).CompareTo(to) > 0;
            return (from.CompareTo(to) <= 0 ? started && !ended : started || !ended) ? 1 : 0;
        });

    /// <summary>max(0, base − daily mean). A date of another year takes the same day of the year that the temperatures are of.</summary>
    public static Season DegreeDays(double share, int year, double[] temperatures, double baseTemperature) =>
        new(share, date =>
            Math.Max(
                0,
                baseTemperature
                    - temperatures[
                        new DateOnly(
                            year,
                            date.Month,
                            Math.Min(date.Day, DateTime.DaysInMonth(year, date.Month))
                        ).DayOfYear - 1
                    ]
            )
        );
}
