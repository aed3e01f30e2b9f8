namespace Inventory.Measurement;

/// <summary>What a quantity is an amount or a property of.</summary>
internal enum Subject
{
    Test,
    Species,

    /// <summary>Two species, written CH4/CO.</summary>
    Pair,

    /// <summary>The fuel as received, dry, or dry and ash-free.</summary>
    Fuel,

    /// <summary>Bricks, clay, charcoal and the like, named in the unit.</summary>
    Product,
}
