using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>The key columns of a row. In steps and factors a blank name, or year 0, matches anything.</summary>
internal readonly record struct Key(Name Region, int Year, Name Sector, Name Fuel, Name Technology) : IComparable<Key>
{
    public static Key Any { get; } = new(Name.None, 0, Name.None, Name.None, Name.None);

    public int CompareTo(Key other)
    {
        int order = Region.CompareTo(other.Region);
        order = order != 0 ? order : Year.CompareTo(other.Year);
        order = order != 0 ? order : Sector.CompareTo(other.Sector);
        order = order != 0 ? order : Fuel.CompareTo(other.Fuel);
        return order != 0 ? order : Technology.CompareTo(other.Technology);
    }

    public override string ToString() =>
        this == Any
            ? "anything"
            : Wording.Joined(" / ", Region.Text, Year == 0 ? "" : $"{Year}", Sector.Text, Fuel.Text, Technology.Text);
}
