using Inventory.Quantities;

namespace Inventory.Sources.Years;

/// <summary>What a series says of the nearest year on one side of a gap.</summary>
/// <param name="Year">That year.</param>
/// <param name="Row">Null where other rows hold the series' activity, so that it is zero.</param>
internal sealed record Neighbour(int Year, Activity? Row)
{
    public Figure Amount => Row?.Amount ?? Figure.Key(Notation.NO);

    /// <summary>Whether there is activity in that year, or may be.</summary>
    public bool IsActive => Amount.IsNumber || Amount.HasGap;
}
