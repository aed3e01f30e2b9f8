namespace Inventory.Recipes;

/// <summary>
/// A value in a recipe and where it stands: text, a number, a flag, a list of settings, or a table of them.
/// </summary>
internal sealed record Setting(object Value, Origin Origin)
{
    /// <summary>Whether it was set from outside, over the recipe's text.</summary>
    public bool IsOverride { get; init; }

    public OrderedDictionary<string, Setting>? Table => Value as OrderedDictionary<string, Setting>;

    public List<Setting>? List => Value as List<Setting>;

    public static Setting NewTable(Origin origin) => new(new OrderedDictionary<string, Setting>(), origin);

    /// <summary>For a setting that is known to be a table.</summary>
    public OrderedDictionary<string, Setting> AsTable() => (OrderedDictionary<string, Setting>)Value;

    /// <summary>A copy with one value replaced or added. In a list, the key is a position from 1.</summary>
    public Setting With(ReadOnlySpan<string> path, Setting value)
    {
        if (path.IsEmpty)
            return value;

        string key = path[0];
        var rest = path[1..];
        if (List is { } list && int.TryParse(key, out int position) && position >= 1 && position <= list.Count)
        {
            var item = list[position - 1].With(rest, value);
            return this with { Value = new List<Setting>(list) { [position - 1] = item } };
        }

        if (Table is not { } table)
        {
            throw new InputException(
                value.Origin,
                $"\"{key}\" is not inside a table of the recipe. "
                    + "Write keys as in grid.resolution, and positions in lists as in proxies.1.file."
            );
        }

        var inner = table.GetValueOrDefault(key) ?? NewTable(value.Origin) with { IsOverride = value.IsOverride };
        return this with { Value = new OrderedDictionary<string, Setting>(table) { [key] = inner.With(rest, value) } };
    }

    /// <summary>A copy that, with all that it holds, was set from outside at <paramref name="origin"/>.</summary>
    public Setting AsOverride(Origin origin)
    {
        object value = Value;
        if (List is { } list)
        {
            value = list.ConvertAll(item => item.AsOverride(origin));
        }
        else if (Table is { } table)
        {
            var pairs = table.Select(pair => KeyValuePair.Create(pair.Key, pair.Value.AsOverride(origin)));
            value = new OrderedDictionary<string, Setting>(pairs);
        }

        return new Setting(value, origin) { IsOverride = true };
    }
}
