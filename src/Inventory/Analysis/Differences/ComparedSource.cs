using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>A source in the measure that two runs are compared in.</summary>
/// <param name="Steps">Its own base units for each unit of its activity.</param>
/// <param name="Scale">The compared units in one of its own base units.</param>
/// <param name="Rates">By pollutant, for its own base unit.</param>
internal readonly record struct ComparedSource(double Steps, double Scale, Dictionary<string, RateRecord> Rates)
{
    /// <summary>A control counts with the steps.</summary>
    public double StepsFor(string pollutant) => Steps * Scale * (Rates.GetValueOrDefault(pollutant)?.Retained ?? 1);

    /// <summary>Null where it is not estimated.</summary>
    public double? FactorFor(string pollutant) => Rates.GetValueOrDefault(pollutant)?.Uncontrolled / Scale;
}
