using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>One row of a measurement table, in kg, MJ, m², s, K and Pa, with gas volumes as moles.</summary>
internal sealed record Observation(Quantity Quantity, Estimate Value, Origin Origin)
{
    public Pollutant? Species { get; init; }

    /// <summary>The denominator of a ratio or a share.</summary>
    public Pollutant? Parent { get; init; }

    /// <summary>Tells apart the readings of one test, and pairs those that were taken together.</summary>
    public Name Reading { get; init; } = Name.None;

    /// <summary>Whether the species is counted in moles rather than kilograms.</summary>
    public bool ByMoles { get; init; }

    /// <summary>The value is then zero.</summary>
    public bool BelowDetection { get; init; }

    /// <summary>The fuel's basis, or the product.</summary>
    public Measure Measure { get; init; }

    /// <summary>The state that a gas volume was given at.</summary>
    public GasState? At { get; init; }

    /// <summary>The instrument or protocol, such as TOR.</summary>
    public string Technique { get; init; } = "";

    public string Citation { get; init; } = "";

    public string Country { get; init; } = "";

    public string Note { get; init; } = "";

    public Measurand Measurand => new(Quantity, Species, Quantity.Subject == Subject.Product ? Measure : Measure.None);

    public bool CanBeAveragedWith(Observation other) =>
        Measure == other.Measure && ByMoles == other.ByMoles && Parent == other.Parent;
}
