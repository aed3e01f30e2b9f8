namespace Inventory.Formats.NetCdf;

/// <summary>
/// A calendar of CF-1.8, section 4.4. An instant is a count of days from the start of year 1.
/// A month is 12 × year + its place in the year, from 0.
/// </summary>
internal sealed class CfCalendar
{
    /// <summary>October 1582, the last month that starts by the Julian rule in the standard calendar.</summary>
    private const int LastJulianMonth = (12 * 1582) + 9;

    /// <summary>The Julian year 1 starts so many days before the Gregorian.</summary>
    private const int JulianLead = 2;

    /// <summary>In days. An instant that is so little short of a month's start lies in that month.</summary>
    private const double Rounding = 1e-6;

    private static readonly int[] DaysBeforeMonth = [0, 31, 59, 90, 120, 151, 181, 212, 243, 273, 304, 334];

    private readonly LeapRule _rule;

    private CfCalendar(LeapRule rule) => _rule = rule;

    private enum LeapRule
    {
        JulianThenGregorian,
        Julian,
        Gregorian,
        Never,
        Always,
        ThirtyDayMonths,
    }

    /// <summary>Null if the name is not known.</summary>
    public static CfCalendar? Named(string name) =>
        name.ToLowerInvariant() switch
        {
            "" or "standard" or "gregorian" => new(LeapRule.JulianThenGregorian),
            "julian" => new(LeapRule.Julian),
            "proleptic_gregorian" => new(LeapRule.Gregorian),
            "noleap" or "no_leap" or "365_day" => new(LeapRule.Never),
            "all_leap" or "366_day" => new(LeapRule.Always),
            "360_day" => new(LeapRule.ThirtyDayMonths),
            _ => null,
        };

    public double DaysInMonth(int month) => StartOf(month + 1) - StartOf(month);

    public double DaysInYear(int year) => StartOf(12 * (year + 1)) - StartOf(12 * year);

    /// <summary>The month that holds an instant.</summary>
    public int MonthOf(double instant)
    {
        double meanYear = StartOf(12 * 401) / 400;
        int month = 12 + (int)(12 * instant / meanYear);
        while (StartOf(month) > instant + Rounding)
            month--;
        while (StartOf(month + 1) <= instant + Rounding)
            month++;
        return month;
    }

    /// <summary>The first instant of a month.</summary>
    public double StartOf(int month)
    {
        if (_rule == LeapRule.ThirtyDayMonths)
            return 30.0 * (month - 12);

        int year = (int)Math.Floor(month / 12.0);
        int monthOfYear = month - (12 * year);
        double commonDays = (365.0 * (year - 1)) + DaysBeforeMonth[monthOfYear];
        double februaries = monthOfYear >= 2 ? year : year - 1;
        if (_rule == LeapRule.Never)
            return commonDays;
        if (_rule == LeapRule.Always)
            return commonDays + februaries;

        double julianDays = commonDays + Math.Floor(februaries / 4);
        bool isJulian = _rule == LeapRule.Julian || (_rule == LeapRule.JulianThenGregorian && month <= LastJulianMonth);
        if (isJulian)
            return julianDays - JulianLead;

        return julianDays - Math.Floor(februaries / 100) + Math.Floor(februaries / 400);
    }
}
