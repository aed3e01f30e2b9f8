namespace Inventory.Recipes;

/// <summary>The first and the last day of a season, which may run over the new year.</summary>
internal sealed record SeasonDates(MonthDay From, MonthDay To)
{
    public bool Contains(MonthDay day)
    {
        bool hasStarted = !From.IsAfter(day);
        bool hasEnded = day.IsAfter(To);
        bool runsOverNewYear = From.IsAfter(To);
        return runsOverNewYear ? hasStarted || !hasEnded : hasStarted && !hasEnded;
    }
}
