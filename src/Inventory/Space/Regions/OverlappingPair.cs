namespace Inventory.Space.Regions;

/// <summary>Two regions that seem to overlap. Areas are in degrees × Δ(sin φ).</summary>
internal sealed record OverlappingPair(Region First, Region Second, double EstimatedArea, double SmallerArea)
{
    /// <summary>Of the smaller region.</summary>
    public double EstimatedShare => EstimatedArea / SmallerArea;
}
