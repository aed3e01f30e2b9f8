namespace Inventory.Recipes;

/// <summary>A name for several regions together.</summary>
internal sealed record RegionGroup(string Name, Located<List<string>> Members);
