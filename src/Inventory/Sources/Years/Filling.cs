namespace Inventory.Sources.Years;

/// <summary>What a rule makes of a gap.</summary>
/// <param name="Row">Null if the series has no activity of its own in that year.</param>
internal sealed record Filling(Activity? Row)
{
    public static Filling Nothing { get; } = new(Row: null);
}
