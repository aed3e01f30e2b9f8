using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>What the recipe and the tables say of one kind of source.</summary>
/// <param name="Label">For messages: its sector and fuel.</param>
/// <param name="ProfileOf">Null where there is none for a pollutant.</param>
/// <param name="Ncom">Non-carbon organic matter over OC, if the recipe sets it.</param>
/// <param name="No2">The share of NO2 in the moles of NOx, if the recipe sets it.</param>
/// <param name="IsBiomass">By the fuel's name.</param>
internal sealed record SourceTraits(
    string Label,
    Func<Pollutant, SpeciesProfile?> ProfileOf,
    double? Ncom,
    double? No2,
    bool IsBiomass
);
