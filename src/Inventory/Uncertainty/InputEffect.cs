namespace Inventory.Uncertainty;

/// <summary>The relative change that one sd of an input makes, to first order.</summary>
internal readonly record struct InputEffect(RandomInput Input, double Change);
