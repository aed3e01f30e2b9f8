namespace Inventory.Chemistry;

/// <summary>Moles of a gas species for a mole of a pollutant, or grams of a particle species for a gram.</summary>
internal readonly record struct Yield(int Species, double Factor);
