using Inventory.Keys;

namespace Inventory.Time;

/// <summary>A whole series of one kind, such as the 24 hourly weights, for the sectors and regions that its keys match.</summary>
internal sealed record ProfileSeries(Key Pattern, Origin Origin, double[] Values) : IRule;
