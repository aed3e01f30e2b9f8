namespace Inventory;

/// <summary>A species in the files of an export.</summary>
/// <param name="Variable">Its name there.</param>
/// <param name="Unit">Its unit there.</param>
/// <param name="Kg">
/// Its mass on the grid over the time that the files stand for; for a gas, by the mechanism's molar mass.
/// </param>
public sealed record ExportedSpecies(string Variable, string Unit, double Kg);
