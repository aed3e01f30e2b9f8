namespace Inventory.Tests.Combinations;

/// <summary>One term of the sum that a pollutant is derived by.</summary>
internal sealed record DerivedTerm(string Pollutant, string From, double Coefficient);
