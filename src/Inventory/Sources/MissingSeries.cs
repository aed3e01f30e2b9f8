using Inventory.Diagnostics;
using Inventory.Keys;

namespace Inventory.Sources;

/// <summary>Activity that has no row in the inventory year, as the subject of a warning.</summary>
internal sealed record MissingSeries(Key Key) : Concern;
