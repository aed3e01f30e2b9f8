namespace Inventory;

/// <summary>A line of uncertainty.csv. Masses are in kg.</summary>
/// <param name="Region">Empty for all.</param>
/// <param name="Sector">Empty for all.</param>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="CentralKg">The inventory's own value.</param>
/// <param name="MeanKg">Of the draws.</param>
/// <param name="SdKg">Of the draws.</param>
/// <param name="LowKg">Their 2.5th percentile.</param>
/// <param name="HighKg">Their 97.5th percentile.</param>
/// <param name="Approach1Percent">Half the 95% interval by IPCC Approach 1, in percent of the central value.</param>
public sealed record Interval(
    string Region,
    string Sector,
    string Pollutant,
    double CentralKg,
    double MeanKg,
    double SdKg,
    double LowKg,
    double HighKg,
    double Approach1Percent
)
{
    /// <summary>Whether the total leaves out sources that are NE or C. The interval does not cover them.</summary>
    public bool IsPartial { get; init; }
}
