using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>Knows which region or group of regions a table means by a name.</summary>
internal interface IRegionNames
{
    /// <summary>The groups that each region belongs to.</summary>
    ILookup<Name, Name> GroupsOf { get; }

    bool IsRegion(string text);

    /// <summary>A name that fails is reported, and returned as it is so that the other checks can go on.</summary>
    Name Resolve(string text, Origin origin, bool groups);
}
