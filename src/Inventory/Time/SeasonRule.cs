using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Time;

/// <summary>A season of the recipe, with its names resolved and its table read.</summary>
/// <param name="Number">Its place among the recipe's seasons.</param>
/// <param name="Settings">As the recipe gives it.</param>
/// <param name="Sectors">That it applies to.</param>
/// <param name="Regions">Regions or groups; empty for all.</param>
/// <param name="Temperatures">Null if it follows dates, or its table could not be read.</param>
internal sealed record SeasonRule(
    int Number,
    SeasonSettings Settings,
    HashSet<Name> Sectors,
    HashSet<Name> Regions,
    RuleIndex<ProfileSeries>? Temperatures
)
{
    public bool AppliesTo(Key key, ILookup<Name, Name> groupsOf) =>
        Sectors.Contains(key.Sector)
        && (Regions.Count == 0 || Regions.Contains(key.Region) || Regions.Overlaps(groupsOf[key.Region]));
}
