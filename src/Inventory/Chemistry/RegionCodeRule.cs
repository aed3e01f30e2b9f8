using Inventory.Keys;

namespace Inventory.Chemistry;

/// <summary>The five digits by which SMOKE knows a region or a group.</summary>
internal sealed record RegionCodeRule(Key Pattern, Origin Origin, string Code) : IRule;
