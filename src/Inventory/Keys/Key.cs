using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>The key columns of a row. In steps and factors a blank name, or year 0, matches anything.</summary>
internal readonly record struct Key(Name Region, int Year, Name Sector, Name Fuel, Name Technology) : IComparable<Key>
{
    public static Key Any { get; } = new(Name.None, 0, Name.None, Name.None, Name.None);

    /// <summary>The columns that are not blank.</summary>
    public KeyColumns Columns =>
        Given(!Region.IsNone, KeyColumns.Region)
        | Given(Year != 0, KeyColumns.Year)
        | Given(!Sector.IsNone, KeyColumns.Sector)
        | Given(!Fuel.IsNone, KeyColumns.Fuel)
        | Given(!Technology.IsNone, KeyColumns.Technology);

    /// <summary>What is burned and in what, wherever and whenever.</summary>
    public Key FuelAndTechnology => Only(KeyColumns.Fuel | KeyColumns.Technology);

    /// <summary>With all other columns blank.</summary>
    public Key Only(KeyColumns columns) =>
        new(
            columns.Has(KeyColumns.Region) ? Region : Name.None,
            columns.Has(KeyColumns.Year) ? Year : 0,
            columns.Has(KeyColumns.Sector) ? Sector : Name.None,
            columns.Has(KeyColumns.Fuel) ? Fuel : Name.None,
            columns.Has(KeyColumns.Technology) ? Technology : Name.None
        );

    public int CompareTo(Key other)
    {
        int order = Region.CompareTo(other.Region);
        order = order != 0 ? order : Year.CompareTo(other.Year);
        order = order != 0 ? order : Sector.CompareTo(other.Sector);
        order = order != 0 ? order : Fuel.CompareTo(other.Fuel);
        return order != 0 ? order : Technology.CompareTo(other.Technology);
    }

    public override string ToString()
    {
        if (this == Any)
            return "anything";

        string year = Year == 0 ? "" : $"{Year}";
        return Wording.Joined(" / ", Region.Text, year, Sector.Text, Fuel.Text, Technology.Text);
    }

    private static KeyColumns Given(bool isGiven, KeyColumns column) => isGiven ? column : KeyColumns.None;
}
