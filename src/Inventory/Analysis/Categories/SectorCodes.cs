using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Analysis.Categories;

/// <summary>The reporting codes of the sectors. A wrong entry is always an error; a missing one only when its code is asked for.</summary>
internal sealed class SectorCodes
{
    private readonly Dictionary<Name, CategorySettings> _entries = [];
    private readonly Origin _section;

    public SectorCodes(Located<List<CategorySettings>> categories, ProblemList problems)
    {
        _section = categories.Origin;
        var kinds = categories.Value.Count == 0 ? [] : BuiltIn.Categories().ToDictionary(k => Name.Of(k.Kind));
        foreach (var entry in categories.Value)
        {
            var kind = kinds.GetValueOrDefault(Name.Of(entry.Kind ?? ""));
            if (entry.Kind is not null && kind is null)
                problems.Error(
                    entry.Origin,
                    $"{Wording.Quote(entry.Kind)} is not a built-in kind of source. {Wording.Suggest(entry.Kind, kinds.Keys.Select(k => k.Text))} Or give the codes, as in {{ ipcc = \"1.A.4.b\", nfr = \"1A4bi\", gnfr = \"C_OtherStationaryComb\" }}."
                );
            if (
                !_entries.TryAdd(
                    Name.Of(entry.Sector),
                    entry with
                    {
                        Ipcc = entry.Ipcc ?? kind?.Ipcc,
                        Nfr = entry.Nfr ?? kind?.Nfr,
                        Gnfr = entry.Gnfr ?? kind?.Gnfr,
                    }
                )
            )
                problems.Error(
                    entry.Origin,
                    $"{Wording.Quote(entry.Sector)} is the same sector as {Wording.Quote(_entries[Name.Of(entry.Sector)].Sector)}. Keep one of the two."
                );
        }
    }

    public Name Of(Name sector, CategoryScheme scheme, ProblemList problems)
    {
        var entry = _entries.GetValueOrDefault(sector);
        if (scheme == CategoryScheme.Sector)
            return sector;
        if (
            scheme switch
            {
                CategoryScheme.Ipcc => entry?.Ipcc,
                CategoryScheme.Nfr => entry?.Nfr,
                _ => entry?.Gnfr,
            } is
            { } code
        )
            return Name.Exact(code);
        string key = scheme.ToString().ToLowerInvariant();
        problems.Error(
            entry?.Origin ?? _section,
            $"The sector {Wording.Quote(sector.Text)} has no {key.ToUpperInvariant()} code. Under [categories], set it to {{ {key} = \"...\" }} or to one of: {Wording.List(BuiltIn.Categories().Select(k => k.Kind))}."
        );
        return sector;
    }
}
