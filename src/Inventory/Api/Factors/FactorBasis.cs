namespace Inventory;

/// <summary>What factors are set side by side on.</summary>
public enum FactorBasis
{
    /// <summary>g per kg of fuel, on the mass basis that each was published on.</summary>
    Fuel,

    /// <summary>g per MJ.</summary>
    Energy,

    /// <summary>g per kg of brick or charcoal.</summary>
    Product,
}
