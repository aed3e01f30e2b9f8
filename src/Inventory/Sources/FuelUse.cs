namespace Inventory.Sources;

/// <summary>The fuel that a source needs after its changes of stove, over what it needed before them.</summary>
/// <param name="Ratio">The product of their <c>fuel_use</c>.</param>
/// <param name="Origin">The last row that changed it.</param>
internal sealed record FuelUse(double Ratio, Origin Origin);
