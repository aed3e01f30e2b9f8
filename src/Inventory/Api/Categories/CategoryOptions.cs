namespace Inventory;

/// <summary>How to group sources and which groups to call key.</summary>
public sealed record CategoryOptions
{
    /// <summary>Any but <see cref="CategoryScheme.Sector"/> needs the recipe's [categories].</summary>
    public CategoryScheme By { get; init; } = CategoryScheme.Sector;

    /// <summary>Whether each fuel, after the steps, is a category of its own.</summary>
    public bool ByFuel { get; init; }

    /// <summary>In percent; null for 80 with NFR and GNFR, and 95 otherwise.</summary>
    public double? Threshold { get; init; }

    /// <summary>The year that trends are taken from; null for no trends.</summary>
    public int? BaseYear { get; init; }
}
