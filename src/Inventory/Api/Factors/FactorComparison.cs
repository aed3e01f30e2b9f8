namespace Inventory;

/// <summary>One fuel and technology of one set, on the basis of a comparison.</summary>
/// <param name="Set">The set that the factors come from.</param>
/// <param name="Fuel">Empty for any.</param>
/// <param name="Technology">Empty for any.</param>
/// <param name="Unit">Of the factors, such as g/kg dry.</param>
/// <param name="Factors">By pollutant. One that the set lacks, or cannot bring to this basis, is absent.</param>
/// <param name="Mce">The modified combustion efficiency, where known.</param>
/// <param name="SpecificEnergy">MJ per kg of product, where known.</param>
public sealed record FactorComparison(
    string Set,
    string Fuel,
    string Technology,
    string Unit,
    IReadOnlyDictionary<string, double> Factors,
    double? Mce,
    double? SpecificEnergy
);
