using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>The keys of an activity row. Point sources, and gridded variables of one name, may share them.</summary>
internal sealed record ActivityKey(Name Region, Name Sector, Name Fuel, Name Technology, string Given);
