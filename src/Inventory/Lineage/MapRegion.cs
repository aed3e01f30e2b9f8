namespace Inventory.Lineage;

/// <summary>A region's names and its outline.</summary>
internal sealed record MapRegion(string Id, string[] Aliases, IReadOnlyList<double[]> Rings)
{
    /// <summary>The id, then the aliases.</summary>
    public IEnumerable<string> Names => Aliases.Prepend(Id);
}
