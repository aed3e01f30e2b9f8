namespace Inventory;

/// <summary>An input's part in the variance of a national total, to first order.</summary>
/// <param name="Pollutant">By its usual name.</param>
/// <param name="Input">The row or group.</param>
/// <param name="Percent">Of the variance.</param>
public sealed record Driver(string Pollutant, UncertainInput Input, double Percent);
