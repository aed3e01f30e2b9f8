using Inventory.Keys;
using Inventory.Recipes;

namespace Inventory.Chemistry;

/// <summary>An entry of [[species.sources]], for one combination of the keys that it lists.</summary>
internal sealed record SourceSettingsRule(Key Pattern, SourceSettings Settings) : IRule
{
    public Origin Origin => Settings.Origin;
}
