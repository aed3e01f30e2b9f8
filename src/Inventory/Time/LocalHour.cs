namespace Inventory.Time;

/// <summary>An hour on the wall clock, from 0 to 23, and its date.</summary>
internal readonly record struct LocalHour(DateOnly Date, int Hour)
{
    /// <summary>0 for Monday.</summary>
    public int Weekday => ((int)Date.DayOfWeek + 6) % 7;
}
