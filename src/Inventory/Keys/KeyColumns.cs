namespace Inventory.Keys;

/// <summary>A choice among the columns of a <see cref="Key"/>.</summary>
[Flags]
internal enum KeyColumns
{
    None = 0,
    Year = 1,
    Sector = 2,
    Fuel = 4,
    Technology = 8,

    /// <summary>The region column, where it names a group. That says less than a region does.</summary>
    Group = 16,
    Region = 32,
}
