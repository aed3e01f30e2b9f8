using Inventory.Lineage;

namespace Inventory.Report;

/// <summary>A run's map, to be added (1), subtracted (-1), or used for its grid alone (0).</summary>
internal sealed record SignedMap(RunMap Map, int Sign);
