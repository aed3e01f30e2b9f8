namespace Inventory.Quantities;

internal enum Dimension
{
    None,
    Mass,
    Energy,
    Volume,
    Area,
    Length,
    Count,
}
