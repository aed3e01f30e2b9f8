using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>The records of a CF time dimension. A record belongs to the year of the middle of its bounds, or else of its time stamp.</summary>
internal sealed class TimeRecords
{
    /// <summary>Days by which records may miss the length of their year, as when 29 February is left out.</summary>
    private const double Slack = 1.01;

    private readonly CfCalendar _calendar;
    private readonly double[] _instants;
    private readonly double[]? _durations;
    private readonly int[] _months;

    private TimeRecords(CfCalendar calendar, double[] instants, double[]? durations) =>
        (_calendar, _instants, _durations, _months) = (
            calendar,
            instants,
            durations,
            Array.ConvertAll(instants, calendar.MonthOf)
        );

    public int[] Years => [.. _months.Select(month => month / 12).Distinct().Order()];

    /// <summary>Null if the coordinate does not hold times that can be read.</summary>
    public static TimeRecords? Of(NetCdfFile file, NetCdfVariable coordinate)
    {
        if (CfCalendar.Of(coordinate.Text("units"), coordinate.Text("calendar")) is not { } calendar)
            return null;
        if (
            NetCdfAxis.Bounds(file, coordinate)?.Select(calendar.Instant).Chunk(2).ToList() is { } bounds
            && bounds.TrueForAll(b => b[1] > b[0])
        )
            return new TimeRecords(
                calendar,
                [.. bounds.Select(b => (b[0] + b[1]) / 2)],
                [.. bounds.Select(b => b[1] - b[0])]
            );
        double[] instants = Array.ConvertAll(NetCdfAxis.Values(file, coordinate), calendar.Instant);
        return instants.Any(double.IsNaN) ? null : new TimeRecords(calendar, instants, null);
    }

    public int[] In(int year) =>
        [.. Enumerable.Range(0, _months.Length).Where(i => _months[i] / 12 == year).OrderBy(i => _instants[i])];

    /// <summary>The days that each of a year's records lasts; null if together they are not that whole year.</summary>
    public double[]? Durations(int[] records, int year)
    {
        double length = _calendar.Start(12 * (year + 1)) - _calendar.Start(12 * year);
        double[]? stated = _durations is null ? null : [.. records.Select(i => _durations[i])];
        if (stated is not null && Math.Abs(stated.Sum() - length) <= Slack)
            return stated;

        // Monthly bounds often end on the last day of the month rather than after it.
        if (records.Length == 12 && records.DistinctBy(i => _months[i]).Count() == 12 && stated?.Min() is null or > 26)
            return [.. records.Select(i => _calendar.Start(_months[i] + 1) - _calendar.Start(_months[i]))];
        if (stated is not null)
            return null;
        if (records is [var only])
            return _instants.Count(other => Math.Abs(other - _instants[only]) < 350) == 1 ? [length] : null;
        double[] gaps = [.. records.Zip(records[1..], (a, b) => _instants[b] - _instants[a])];
        double step = gaps.Average();
        return
            gaps.All(gap => Math.Abs(gap - step) <= step / 20)
            && Math.Abs((step * records.Length) - length) <= Math.Max(Slack, step / 2)
            ? [.. records.Select(_ => step)]
            : null;
    }
}
