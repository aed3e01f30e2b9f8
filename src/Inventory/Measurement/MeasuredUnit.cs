using Inventory.Quantities;

namespace Inventory.Measurement;

/// <summary>The unit of a measurement. Base units are kg, MJ, m³, m², s, mol, K and Pa.</summary>
/// <param name="Dimensions">Such as "volume/time".</param>
/// <param name="Scale">To base units.</param>
internal sealed record MeasuredUnit(string Dimensions, double Scale)
{
    /// <summary>Added after scaling; for temperatures.</summary>
    public double Offset { get; init; }

    /// <summary>What the numerator is an amount of, as in "t clay/h".</summary>
    public Measure Of { get; init; }

    /// <summary>What the denominator is an amount of, as in "MJ/kg dry".</summary>
    public Measure Per { get; init; }

    /// <summary>The pollutant of "% PM2.5" and "mg/g OC".</summary>
    public Pollutant? Parent { get; init; }

    /// <summary>The fuel or product that it names, below the bar or else above.</summary>
    public Measure Material => Per.Dimension == Dimension.None ? Of : Per;

    public bool HasVolume => Dimensions.Contains("volume", StringComparison.Ordinal);

    /// <summary>Whether it counts a species by moles, as ppm, % and litres of a gas do.</summary>
    public bool IsMolar => Numerator is "moles" or "fraction" or "volume";

    private string Numerator => Dimensions.Split('/')[0];

    /// <summary>What takes its gas volume, above the bar or below, from m³ to moles.</summary>
    public double VolumeToMoles(GasState state) => Numerator == "volume" ? state.MolesPerM3 : 1 / state.MolesPerM3;
}
