namespace Inventory.Space.Rasters;

/// <summary>The longitude or latitude of a variable.</summary>
/// <param name="Dimension">Its place among the variable's dimensions.</param>
/// <param name="Edges">Ascending.</param>
/// <param name="Descends">Whether the file runs the other way.</param>
internal sealed record NetCdfAxis(int Dimension, double[] Edges, bool Descends)
{
    /// <summary>The file's index of the first of some pixels.</summary>
    public int Start(int first, int count) => Descends ? Edges.Length - 1 - first - count : first;
}
