using Inventory.Space;

namespace Inventory.Report;

/// <summary>Footprints laid end to end in the flat arrays that the page reads.</summary>
/// <param name="columns">Of the grid that the footprints lie on.</param>
internal sealed class FootprintArrays(int columns)
{
    private readonly Dictionary<Footprint, int> _indices = [];

    /// <summary>Where each footprint starts in <see cref="Strips"/>, and where the last ends.</summary>
    public List<int> Starts { get; } = [0];

    /// <summary>For each strip: its first cell, its length (negative if it is constant) and its first weight.</summary>
    public List<int> Strips { get; } = [];

    public List<float> Weights { get; } = [];

    /// <summary>Adds a footprint unless it is there, and gives its index.</summary>
    public int Include(Footprint footprint)
    {
        if (_indices.TryAdd(footprint, _indices.Count))
            Append(footprint);
        return _indices[footprint];
    }

    private void Append(Footprint footprint)
    {
        foreach (var strip in footprint.Strips)
        {
            Strips.Add((strip.Row * columns) + strip.Column);
            Strips.Add(strip.IsConstant ? -strip.Length : strip.Length);
            Strips.Add(Weights.Count + strip.Offset);
        }
        Weights.AddRange(footprint.Weights.Select(weight => (float)weight));
        Starts.Add(Strips.Count);
    }
}
