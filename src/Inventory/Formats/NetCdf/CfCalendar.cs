using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Formats.NetCdf;

/// <summary>The calendars and time units of CF-1.8, section 4.4. An instant is a count of days from the start of year 1.</summary>
internal sealed partial class CfCalendar
{
    private static readonly int[] DaysBefore = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

    private readonly string _name;
    private readonly double _days,
        _months,
        _withinMonth;
    private readonly int _originMonth;

    private CfCalendar(string name, double days, double months, int originMonth, double withinMonth) =>
        (_name, _days, _months, _originMonth, _withinMonth) = (name, days, months, originMonth, withinMonth);

    /// <summary>Null unless the units are like "days since 1750-01-01" and the calendar is known. Months and years are the calendar's, as their writers mean them.</summary>
    public static CfCalendar? Of(string units, string calendar)
    {
        string? name = calendar.ToLowerInvariant() switch
        {
            "" or "standard" or "gregorian" => "standard",
            "noleap" or "no_leap" or "365_day" => "365_day",
            "all_leap" or "366_day" => "366_day",
            ("360_day" or "julian" or "proleptic_gregorian") and var known => known,
            _ => null,
        };
        if (name is null || Units().Match(units) is not { Success: true } match || Part(3, 1) is < 1 or > 12)
            return null;
        var (days, months) = match.Groups[1].Value.ToLowerInvariant() switch
        {
            "year" => (0, 12),
            "month" => (0, 1),
            "day" or "d" => (1, 0),
            "hour" or "hr" or "h" => (1 / 24.0, 0),
            "minute" or "min" => (1 / 1440.0, 0),
            _ => (1 / 86400.0, 0),
        };
        return new CfCalendar(
            name,
            days,
            months,
            (12 * Part(2, 0)) + Part(3, 1) - 1,
            Part(4, 1) - 1 + (Part(5, 0) / 24.0) + (Part(6, 0) / 1440.0) + (Part(7, 0) / 86400.0)
        );

        int Part(int group, int otherwise) =>
            match.Groups[group].Success
                ? int.Parse(match.Groups[group].ValueSpan, CultureInfo.InvariantCulture)
                : otherwise;
    }

    /// <summary>NaN for a value that is not within 10,000 years of the origin.</summary>
    public double Instant(double value)
    {
        if (!(Math.Abs(value * (_days + (30 * _months))) < 3.6e6))
            return double.NaN;
        double months = _originMonth + (value * _months);
        int month = (int)Math.Floor(months);
        return Start(month) + ((months - month) * (Start(month + 1) - Start(month))) + _withinMonth + (value * _days);
    }

    /// <summary>The month that holds an instant, as 12 × year + month from 0.</summary>
    public int MonthOf(double instant)
    {
        int month = 12 + (int)(12 * instant / (Start(12 * 401) / 400));
        while (Start(month) > instant + 1e-6)
            month--;
        while (Start(month + 1) <= instant + 1e-6)
            month++;
        return month;
    }

    /// <summary>The first instant of a month, given as 12 × year + month from 0.</summary>
    public double Start(int month)
    {
        int year = (int)Math.Floor(month / 12.0),
            within = month - (12 * year);
        double common = (365.0 * (year - 1)) + DaysBefore[within],
            februaries = within >= 2 ? year : year - 1;
        return _name switch
        {
            "360_day" => 30.0 * (month - 12),
            "365_day" => common,
            "366_day" => common + februaries,
            _ when _name == "julian" || (_name == "standard" && month <= (12 * 1582) + 9) => common
                + Math.Floor(februaries / 4)
                - 2,
            _ => common + Math.Floor(februaries / 4) - Math.Floor(februaries / 100) + Math.Floor(februaries / 400),
        };
    }

    [GeneratedRegex(
        @"\A(year|month|day|d|hour|hr|h|minute|min|second|sec|s)s?\s+since\s+([0-9]{1,4})(?![0-9])(?:-([0-9]{1,2})(?:-([0-9]{1,2})(?:[ T]+([0-9]{1,2})(?::([0-9]{1,2})(?::([0-9]{1,2}))?)?)?)?)?",
        RegexOptions.IgnoreCase
    )]
    private static partial Regex Units();
}
