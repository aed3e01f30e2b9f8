namespace Inventory.Recipes;

/// <summary>A day of any year.</summary>
internal sealed record MonthDay(int Month, int Day)
{
    public bool IsAfter(MonthDay other) => Month != other.Month ? Month > other.Month : Day > other.Day;

    /// <summary>29 February is the 28th in a year that lacks it.</summary>
    public DateOnly In(int year) => new(year, Month, Math.Min(Day, DateTime.DaysInMonth(year, Month)));

    public static MonthDay Of(DateOnly date) => new(date.Month, date.Day);
}
