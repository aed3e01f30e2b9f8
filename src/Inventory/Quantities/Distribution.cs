namespace Inventory.Quantities;

internal enum Distribution
{
    Lognormal,
    Normal,
    Triangular,
    Uniform,
}
