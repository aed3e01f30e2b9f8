using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>Reads the key columns of rows. A name keeps the spelling that it first had in the run.</summary>
/// <param name="regions">Null where there are no boundaries to check against.</param>
internal sealed class KeyReader(IRegionNames? regions)
{
    private readonly Dictionary<string, Name> _byText = [];
    private readonly Dictionary<Name, Name> _firstSpellings = [];

    public ILookup<Name, Name> GroupsOf { get; } = regions?.GroupsOf ?? Array.Empty<Name>().ToLookup(name => name);

    public Name Name(string text)
    {
        if (_byText.TryGetValue(text, out var known))
            return known;

        var name = Quantities.Name.Of(text);
        _firstSpellings.TryAdd(name, name);
        _byText[text] = _firstSpellings[name];
        return _byText[text];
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

    public Name Region(Row row, bool groups)
    {
        string text = row.Text("region");
        return text.Length == 0 ? Quantities.Name.None : Region(text, row.At("region"), groups);
    }

    public Name Region(string text, Origin origin, bool groups = true) =>
        regions?.Resolve(text, origin, groups) ?? Quantities.Name.Exact(text);
}
