namespace Inventory.Tests.Combinations;

internal enum TableKind
{
    Activity,
    Surrogate,
    Split,
    Scale,
    Control,
    Factors,
    Fuels,
}
