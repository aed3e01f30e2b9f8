using Inventory.Accounting;
using Inventory.Keys;

namespace Inventory.Sources.Years;

/// <summary>A value of a series, such as population, that activity can be made to follow.</summary>
/// <param name="Pattern">The activity that follows it, and its year.</param>
/// <param name="Value">In any unit.</param>
/// <param name="Origin">Of its row.</param>
/// <param name="Rows">Its own, or the two that it was interpolated between.</param>
internal sealed record SurrogateValue(Key Pattern, double Value, Origin Origin, RowId[] Rows) : IRule
{
    public static SurrogateValue Interpolate(Between<SurrogateValue> years)
    {
        var (before, after, _) = years;
        return new(
            years.Pattern,
            years.Lerp(before.Value, after.Value),
            before.Origin,
            [.. before.Rows, .. after.Rows]
        );
    }
}
