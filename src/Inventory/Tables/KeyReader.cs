using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>Reads the key columns of rows. A name keeps the spelling that it first had in the run.</summary>
/// <param name="regions">Null where there are no boundaries to check against.</param>
internal sealed class KeyReader(IRegionNames? regions)
{
    private readonly Dictionary<string, Name> _byText = [];
    private readonly HashSet<Name> _names = [];

    public ILookup<Name, Name> GroupsOf { get; } = regions?.GroupsOf ?? Array.Empty<Name>().ToLookup(n => n);

    public Name Name(string text)
    {
        if (_byText.TryGetValue(text, out var name))
            return name;
        name = Quantities.Name.Of(text);
        return _byText[text] = _names.Add(name) || !_names.TryGetValue(name, out var first) ? name : first;
    }

    public bool IsRegion(string text) => regions?.IsRegion(text) ?? false;

    /// <summary>The keys of a step or a factor: any may be blank, and the region may be a group.</summary>
    public Key Pattern(Row row) =>
        new(
            Region(row, groups: true),
            row.Year("year"),
            Name(row.Text("sector")),
            Name(row.Text("fuel")),
            Name(row.Text("technology"))
        );

    public Name Region(Row row, bool groups) =>
        row.Text("region") is { Length: > 0 } text ? Region(text, row.At("region"), groups) : Quantities.Name.None;

    public Name Region(string text, Origin origin, bool groups = true) =>
        regions?.Resolve(text, origin, groups) ?? Quantities.Name.Exact(text);
}
