using Inventory.Quantities;

namespace Inventory.Keys;

/// <summary>Some keys, for asking whether a row's pattern would match any of them, whatever the years.</summary>
/// <param name="keys">They are not read until the first question.</param>
/// <param name="groupsOf">The groups that each region belongs to.</param>
internal sealed class KeySet(IEnumerable<Key> keys, ILookup<Name, Name> groupsOf)
{
    private readonly Lazy<List<Key>> _keys = new(() => [.. keys]);
    private readonly Dictionary<KeyColumns, HashSet<Key>> _byColumns = [];

    public bool HasMatchFor(Key pattern)
    {
        var columns = pattern.Columns & ~KeyColumns.Year;
        if (!_byColumns.TryGetValue(columns, out var matched))
        {
            matched = [.. _keys.Value.Select(key => key.Only(columns)).Distinct().SelectMany(WithItsGroups)];
            _byColumns[columns] = matched;
        }
        return matched.Contains(pattern.Only(columns));
    }

    private IEnumerable<Key> WithItsGroups(Key key) =>
        groupsOf[key.Region].Select(group => key with { Region = group }).Append(key);
}
