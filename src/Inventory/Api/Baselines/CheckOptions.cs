namespace Inventory;

/// <summary>How to hold an inventory against its baseline.</summary>
public sealed record CheckOptions
{
    /// <summary>The share by which a total may change, if not the recipe's.</summary>
    public double? Tolerance { get; init; }

    /// <summary>Whether to accept the inventory as it is, and write it as the baseline.</summary>
    public bool Update { get; init; }
}
