using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Factors;

/// <summary>An emission factor with its value and unit as published: one row, or the mean of replicates.</summary>
internal sealed record Factor(Key Pattern, Pollutant Pollutant, Figure Value, Unit Unit, Origin Origin)
{
    /// <summary>The library set or the file that holds it.</summary>
    public string Set { get; init; } = "";

    /// <summary>The pollutant's name as published, which may say "NOx as NO".</summary>
    public string PublishedAs { get; init; } = Pollutant.Name;

    /// <summary>What the factor is per: the unit's denominator, on the stated basis.</summary>
    public Measure Per { get; init; } = Unit.Per;

    public Spread? Spread { get; init; }

    /// <summary>For a share of another pollutant: whether the spread already holds that pollutant's own.</summary>
    public bool SdIncludesParent { get; init; }

    public int? N { get; init; }

    public string Sample { get; init; } = "";

    public string Basis { get; init; } = "";

    public string Method { get; init; } = "";

    public string Rating { get; init; } = "";

    public string Country { get; init; } = "";

    public string Citation { get; init; } = "";

    public string Note { get; init; } = "";

    /// <summary>False for a row that is listed for reference and never chosen.</summary>
    public bool Use { get; init; } = true;

    /// <summary>The rows that this factor is the mean of; empty for a single row.</summary>
    public IReadOnlyList<Factor> Replicates { get; init; } = [];

    /// <summary>From the published unit to kg per base unit of <see cref="Per"/>, or per kg of the parent.</summary>
    public double Scale => Unit.Scale * Pollutants.ScaleOf(PublishedAs);
}
