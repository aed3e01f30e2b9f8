using System.Collections.Concurrent;

namespace Inventory.Time;

/// <summary>
/// A profile in a zone. Any calendar year gets the inventory year's total, spread by that year's own calendar.
/// </summary>
internal sealed class Timeline(TimeProfile profile, string zone, LocalClocks clocks)
{
    private readonly ConcurrentDictionary<int, double[]> _sharesByYear = new();

    /// <summary>The mean rate over a period, as a share of the year's total for each second.</summary>
    public double RateOver(Period period)
    {
        double sum = 0;
        for (int i = 0; i < period.Hours; i++)
            sum += ShareOf(period.HourAt(i));
        return sum / period.Hours / 3600;
    }

    private double ShareOf(DateTime hour)
    {
        double[] shares = _sharesByYear.GetOrAdd(hour.Year, static (year, timeline) => timeline.SharesIn(year), this);
        return shares[((hour.DayOfYear - 1) * 24) + hour.Hour];
    }

    private double[] SharesIn(int year) => profile.SharesByHour(clocks.Of(zone, year));
}
