namespace Inventory.Uncertainty;

/// <summary>The kg that one sd of an input adds to a total, to first order.</summary>
internal readonly record struct MassEffect(RandomInput Input, double Kg);
