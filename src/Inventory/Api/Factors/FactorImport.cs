namespace Inventory;

/// <summary>What an import put in the store.</summary>
/// <param name="Name">As <c>name@version</c>, which pins it in a recipe.</param>
/// <param name="Rows">The number of factors.</param>
/// <param name="Warnings">Doubts about them.</param>
public sealed record FactorImport(string Name, int Rows, IReadOnlyList<Problem> Warnings);
