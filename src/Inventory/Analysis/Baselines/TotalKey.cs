namespace Inventory.Analysis.Baselines;

/// <summary>What a total of a baseline is of.</summary>
internal sealed record TotalKey(string Region, string Sector, string Pollutant)
{
    /// <summary>The map that this total is a part of.</summary>
    public MapKey Map => new(Sector, Pollutant);
}
