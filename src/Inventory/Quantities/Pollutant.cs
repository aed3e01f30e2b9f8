namespace Inventory.Quantities;

/// <summary>
/// One of a run's pollutants. <see cref="Pollutants"/> hands out one instance for each, so they compare by reference.
/// </summary>
/// <param name="name">The spelling used in every output.</param>
/// <param name="rank">Its place in the vocabulary, which orders columns.</param>
internal sealed class Pollutant(string name, int rank = int.MaxValue) : IComparable<Pollutant>
{
    /// <summary>It changes only while inputs are read, where another pollutant would share its column.</summary>
    public string Name { get; set; } = name;

    public int Rank => rank;

    /// <summary>"gas" or "particle"; blank for a name outside the vocabulary.</summary>
    public string Phase { get; init; } = "";

    /// <summary>The family it belongs to, such as "ion", "metal" or "pah".</summary>
    public string Group { get; init; } = "";

    /// <summary>g/mol; null for a mixture.</summary>
    public double? MolarMass { get; init; }

    public int CarbonAtoms { get; init; }

    public int CompareTo(Pollutant? other)
    {
        ArgumentNullException.ThrowIfNull(other);
        return Rank != other.Rank ? Rank.CompareTo(other.Rank) : string.CompareOrdinal(Name, other.Name);
    }

    public override string ToString() => Name;
}
