using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Formats.NetCdf;

/// <summary>
/// Units like "days since 1750-01-01" (CF-1.8, section 4.4).
/// Months and years are the calendar's, as the writers of such units mean them.
/// </summary>
internal sealed partial class CfTimeUnits
{
    private const double HoursPerDay = 24;
    private const double MinutesPerDay = 1440;
    private const double SecondsPerDay = 86400;

    /// <summary>About 10,000 years.</summary>
    private const double MostDays = 3.6e6;

    // A unit counts either days or months, and the other of these is 0.
    private readonly double _daysPerUnit;
    private readonly double _monthsPerUnit;

    private readonly int _originMonth;
    private readonly double _originDaysIntoMonth;

    private CfTimeUnits(CfCalendar calendar, string unit, int originMonth, double originDaysIntoMonth)
    {
        Calendar = calendar;
        _daysPerUnit = DaysIn(unit);
        _monthsPerUnit = MonthsIn(unit);
        _originMonth = originMonth;
        _originDaysIntoMonth = originDaysIntoMonth;
    }

    public CfCalendar Calendar { get; }

    /// <summary>Null unless both the units and the calendar are understood.</summary>
    public static CfTimeUnits? Parse(string units, string calendarName)
    {
        if (CfCalendar.Named(calendarName) is not { } calendar)
            return null;

        var match = UnitSinceDate().Match(units);
        if (!match.Success)
            return null;

        int month = Field("month") ?? 1;
        if (month is < 1 or > 12)
            return null;

        int year = Field("year") ?? 0;
        int day = Field("day") ?? 1;
        int hour = Field("hour") ?? 0;
        int minute = Field("minute") ?? 0;
        int second = Field("second") ?? 0;
        double daysIntoMonth = day - 1 + (hour / HoursPerDay) + (minute / MinutesPerDay) + (second / SecondsPerDay);
        string unit = match.Groups["unit"].Value.ToLowerInvariant();
        return new CfTimeUnits(calendar, unit, (12 * year) + month - 1, daysIntoMonth);

        int? Field(string name)
        {
            var group = match.Groups[name];
            return group.Success ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : null;
        }
    }

    /// <summary>The calendar's instant for a value; NaN if it is not within 10,000 years of the origin.</summary>
    public double Instant(double value)
    {
        double roughDays = value * (_daysPerUnit + (30 * _monthsPerUnit));
        if (!(Math.Abs(roughDays) < MostDays))
            return double.NaN;

        double months = _originMonth + (value * _monthsPerUnit);
        int month = (int)Math.Floor(months);
        double partOfMonth = (months - month) * Calendar.DaysInMonth(month);
        return Calendar.StartOf(month) + partOfMonth + _originDaysIntoMonth + (value * _daysPerUnit);
    }

    private static double DaysIn(string unit) =>
        unit switch
        {
            "year" or "month" => 0,
            "day" or "d" => 1,
            "hour" or "hr" or "h" => 1 / HoursPerDay,
            "minute" or "min" => 1 / MinutesPerDay,
            _ => 1 / SecondsPerDay,
        };

    private static double MonthsIn(string unit) =>
        unit switch
        {
            "year" => 12,
            "month" => 1,
            _ => 0,
        };

    [GeneratedRegex(
        @"\A(?<unit>year|month|day|d|hour|hr|h|minute|min|second|sec|s)s?\s+since\s+"
            + "(?<year>[0-9]{1,4})(?![0-9])(?:-(?<month>[0-9]{1,2})(?:-(?<day>[0-9]{1,2})"
            + "(?:[ T]+(?<hour>[0-9]{1,2})(?::(?<minute>[0-9]{1,2})(?::(?<second>[0-9]{1,2}))?)?)?)?)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex UnitSinceDate();
}
