using Inventory.Keys;

namespace Inventory.Sources;

/// <summary>A value of a series, such as population, that activity can be made to follow.</summary>
internal sealed record SurrogateValue(Key Pattern, double Value, Origin Origin) : IRule;
