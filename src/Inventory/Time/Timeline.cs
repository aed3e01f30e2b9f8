using System.Collections.Concurrent;

namespace Inventory.Time;

/// <summary>A profile in a zone. Any calendar year gets the inventory year's total, spread by that year's own calendar.</summary>
internal sealed class Timeline(
    TimeProfile profile,
    string zone,
    ConcurrentDictionary<(string Zone, int Year), LocalClock> clocks
)
{
    private readonly ConcurrentDictionary<int, double[]> _years = new();

    /// <summary>The mean rate over a period, as a share of the year's total for each second.</summary>
    public double RateOver(Period period)
    {
        double sum = 0;
        for (int i = 0; i < period.Hours; i++)
        {
            var hour = period.Start.AddHours(i * period.Stride);
            double[] shares = _years.GetOrAdd(hour.Year, year =>
                profile.SharesByHour(clocks.GetOrAdd((zone, year), _ => new LocalClock(zone, year)))
            );
            sum += shares[((hour.DayOfYear - 1) * 24) + hour.Hour];
        }
        return sum / period.Hours / 3600;
    }
}
