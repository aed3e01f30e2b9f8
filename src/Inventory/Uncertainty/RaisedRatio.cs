namespace Inventory.Uncertainty;

/// <summary>A ratio that a product is multiplied by (power 1) or divided by (power -1). Null if it is exact.</summary>
internal readonly record struct RaisedRatio(UncertainRatio? Ratio, int Power = 1);
