namespace Inventory.Cli.Commands;

/// <summary>A set of the library, and those of its factors that a filter lets through.</summary>
internal sealed record FactorsOfSet(FactorSetInfo Set, IReadOnlyList<FactorRow> Factors);
