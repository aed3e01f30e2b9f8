namespace Inventory;

/// <summary>A category's place among the others of its pollutant.</summary>
/// <param name="Value">What was ranked: kilograms for the level, and the IPCC's T for the trend.</param>
/// <param name="Percent">Its part of the sum of all values.</param>
/// <param name="CumulativePercent">With all that rank before it.</param>
/// <param name="IsKey">Whether it is needed to reach the threshold.</param>
public sealed record Assessment(double Value, double Percent, double CumulativePercent, bool IsKey);
