namespace Inventory.Recipes;

/// <summary>One pollutant's part in a derived one, such as 1.4 × OC.</summary>
internal sealed record DerivedTerm(string Pollutant, double Coefficient);
