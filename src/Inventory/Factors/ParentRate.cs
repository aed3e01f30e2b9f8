namespace Inventory.Factors;

/// <summary>The rate of a pollutant that another is a share of, or is derived from.</summary>
internal sealed record ParentRate(double Coefficient, Rate Rate);
