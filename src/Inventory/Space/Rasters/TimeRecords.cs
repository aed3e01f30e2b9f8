using Inventory.Formats.NetCdf;

namespace Inventory.Space.Rasters;

/// <summary>
/// The records of a CF time dimension.
/// A record belongs to the year of the middle of its bounds, or else of its time stamp.
/// </summary>
internal sealed class TimeRecords
{
    /// <summary>Days by which records may miss the length of their year, as when 29 February is left out.</summary>
    private const double Slack = 1.01;

    /// <summary>Bounds that span more days than this may be those of a whole month.</summary>
    private const double ShortOfMonth = 26;

    /// <summary>A record with no other within so many days stands for a whole year.</summary>
    private const double ShortOfYear = 350;

    private readonly CfCalendar _calendar;
    private readonly double[] _instants;
    private readonly int[] _months;

    /// <summary>In days, by the bounds; null if there are none.</summary>
    private readonly double[]? _statedDurations;

    private TimeRecords(CfCalendar calendar, double[] instants, double[]? statedDurations)
    {
        _calendar = calendar;
        _instants = instants;
        _months = Array.ConvertAll(instants, calendar.MonthOf);
        _statedDurations = statedDurations;
    }

    public int[] Years => [.. _months.Select(month => month / 12).Distinct().Order()];

    /// <summary>Null if the coordinate does not hold times that can be read.</summary>
    public static TimeRecords? Of(NetCdfReader file, NetCdfInputVariable coordinate)
    {
        if (CfTimeUnits.Parse(coordinate.Text("units"), coordinate.Text("calendar")) is not { } units)
            return null;

        if (file.BoundsOf(coordinate) is { } bounds && OfBounds(bounds, units) is { } bounded)
            return bounded;

        double[] instants = Array.ConvertAll(file.ValuesOf(coordinate), units.Instant);
        return instants.Any(double.IsNaN) ? null : new TimeRecords(units.Calendar, instants, statedDurations: null);
    }

    /// <summary>The indices of a year's records, from the earliest.</summary>
    public int[] In(int year) =>
        [.. Enumerable.Range(0, _months.Length).Where(i => _months[i] / 12 == year).OrderBy(i => _instants[i])];

    /// <summary>The days that each of a year's records lasts; null if together they are not that whole year.</summary>
    public double[]? Durations(int[] records, int year)
    {
        double yearLength = _calendar.DaysInYear(year);
        if (_statedDurations is null)
            return WholeMonths(records) ?? EvenSteps(records, yearLength);

        double[] stated = Array.ConvertAll(records, i => _statedDurations[i]);
        if (Math.Abs(stated.Sum() - yearLength) <= Slack)
            return stated;

        // Monthly bounds often end on the last day of the month rather than after it.
        return stated.Min() > ShortOfMonth ? WholeMonths(records) : null;
    }

    /// <summary>Null unless every record ends after it starts.</summary>
    private static TimeRecords? OfBounds(double[] bounds, CfTimeUnits units)
    {
        double[] middles = new double[bounds.Length / 2];
        double[] durations = new double[middles.Length];
        for (int i = 0; i < middles.Length; i++)
        {
            double start = units.Instant(bounds[2 * i]);
            double end = units.Instant(bounds[(2 * i) + 1]);
            if (!(end > start))
                return null;

            middles[i] = (start + end) / 2;
            durations[i] = end - start;
        }
        return new TimeRecords(units.Calendar, middles, durations);
    }

    /// <summary>Null unless there is one record in each month.</summary>
    private double[]? WholeMonths(int[] records)
    {
        bool isMonthly = records.Length == 12 && records.DistinctBy(i => _months[i]).Count() == 12;
        return isMonthly ? Array.ConvertAll(records, i => _calendar.DaysInMonth(_months[i])) : null;
    }

    /// <summary>Null unless the records are evenly spaced, and a step for each makes up the year.</summary>
    private double[]? EvenSteps(int[] records, double yearLength)
    {
        if (records is [var only])
            return IsAloneInAYear(only) ? [yearLength] : null;

        double[] gaps = [.. records.Zip(records[1..], (a, b) => _instants[b] - _instants[a])];
        double step = gaps.Average();
        bool isEven = gaps.All(gap => Math.Abs(gap - step) <= step / 20);
        bool coversYear = Math.Abs((step * records.Length) - yearLength) <= Math.Max(Slack, step / 2);
        return isEven && coversYear ? Array.ConvertAll(records, _ => step) : null;
    }

    private bool IsAloneInAYear(int record) =>
        _instants.Count(other => Math.Abs(other - _instants[record]) < ShortOfYear) == 1;
}
