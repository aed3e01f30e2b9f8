using Inventory.Keys;

namespace Inventory.Time;

/// <summary>The IANA time zone of a region, of a group, or of all.</summary>
internal sealed record ZoneRule(Key Pattern, Origin Origin, string Zone) : IRule;
