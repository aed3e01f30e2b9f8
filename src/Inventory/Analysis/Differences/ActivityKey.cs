using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>What makes an activity row the same in two runs.</summary>
internal sealed record ActivityKey(
    Name Region,
    Name Sector,
    Name Fuel,
    Name Technology,
    double? Lon,
    double? Lat,
    string Given
);
