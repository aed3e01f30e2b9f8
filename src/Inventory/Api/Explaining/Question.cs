namespace Inventory;

/// <summary>What to explain. With neither a place nor a region, it is the whole inventory.</summary>
/// <param name="Pollutant">Under any of its spellings.</param>
public sealed record Question(string Pollutant)
{
    /// <summary>The cell that holds this place.</summary>
    public (double Lon, double Lat)? Place { get; init; }

    /// <summary>A region's id or alias.</summary>
    public string? Region { get; init; }

    /// <summary>Null for all.</summary>
    public string? Sector { get; init; }
}
