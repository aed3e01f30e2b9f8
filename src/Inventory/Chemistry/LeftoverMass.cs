namespace Inventory.Chemistry;

internal sealed record LeftoverMass(Leftover What, double Grams);
