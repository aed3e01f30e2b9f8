namespace Inventory.Space.Rasters;

/// <summary>One map within a variable: its index along each further dimension, and its weight in the raster.</summary>
internal sealed record Slab(int[] Start, double Weight)
{
    /// <summary>The slab at an index of one more dimension, with the product of the two weights.</summary>
    public Slab At(int dimension, int index, double weight)
    {
        int[] start = [.. Start];
        start[dimension] = index;
        return new Slab(start, Weight * weight);
    }
}
