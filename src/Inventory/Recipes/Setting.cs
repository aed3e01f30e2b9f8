namespace Inventory.Recipes;

/// <summary>A value in a recipe and where it stands: text, a number, a flag, a list of settings, or a table of them.</summary>
internal sealed record Setting(object Value, Origin Origin)
{
    /// <summary>Whether it was set from outside, over the recipe's text.</summary>
    public bool IsOverride { get; init; }

    public OrderedDictionary<string, Setting>? Table => Value as OrderedDictionary<string, Setting>;

    public List<Setting>? List => Value as List<Setting>;

    public static Setting NewTable(Origin origin) => new(new OrderedDictionary<string, Setting>(), origin);

    /// <summary>A copy with one value replaced or added. In a list, the key is a position from 1.</summary>
    public Setting With(ReadOnlySpan<string> path, Setting value)
    {
        if (path.IsEmpty)
            return value;
        if (List is { } list && int.TryParse(path[0], out int position) && position >= 1 && position <= list.Count)
            return this with
            {
                Value = new List<Setting>(list) { [position - 1] = list[position - 1].With(path[1..], value) },
            };
        if (Table is not { } table)
            throw new InputException(
                value.Origin,
                $"\"{path[0]}\" is not inside a table of the recipe. Write keys as in grid.resolution, and positions in lists as in proxies.1.file."
            );
        var inner = table.GetValueOrDefault(path[0]) ?? NewTable(value.Origin) with { IsOverride = value.IsOverride };
        return this with
        {
            Value = new OrderedDictionary<string, Setting>(table) { [path[0]] = inner.With(path[1..], value) },
        };
    }
}
