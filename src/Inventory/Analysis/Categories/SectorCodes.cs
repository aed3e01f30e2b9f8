using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Analysis.Categories;

/// <summary>
/// The reporting codes of the sectors. A wrong entry is always an error; a missing one only when its code is asked for.
/// </summary>
internal sealed class SectorCodes
{
    private readonly Dictionary<Name, CategorySettings> _bySector = [];
    private readonly Origin _section;

    public SectorCodes(Located<List<CategorySettings>> categories, ProblemList problems)
    {
        _section = categories.Origin;
        if (categories.Value.Count == 0)
            return;

        var kinds = BuiltIn.Categories().ToDictionary(codes => Name.Of(codes.Kind));
        foreach (var entry in categories.Value)
            Add(WithCodesOfKind(entry, kinds, problems), problems);
    }

    /// <summary>The sector's code. Where it has none, an error is noted and the sector stands for itself.</summary>
    public Name Of(Name sector, CategoryScheme scheme, ProblemList problems)
    {
        if (scheme == CategoryScheme.Sector)
            return sector;

        var entry = _bySector.GetValueOrDefault(sector);
        string? code = scheme switch
        {
            CategoryScheme.Ipcc => entry?.Ipcc,
            CategoryScheme.Nfr => entry?.Nfr,
            _ => entry?.Gnfr,
        };
        if (code is not null)
            return Name.Exact(code);

        string key = scheme.ToString().ToLowerInvariant();
        string kinds = Wording.List(BuiltIn.Categories().Select(codes => codes.Kind));
        problems.Error(
            entry?.Origin ?? _section,
            $"The sector {Wording.Quote(sector.Text)} has no {key.ToUpperInvariant()} code. "
                + $"Under [categories], set it to {{ {key} = \"...\" }} or to one of: {kinds}."
        );
        return sector;
    }

    private static CategorySettings WithCodesOfKind(
        CategorySettings entry,
        Dictionary<Name, CategoryCodes> kinds,
        ProblemList problems
    )
    {
        if (entry.Kind is null)
            return entry;

        if (!kinds.TryGetValue(Name.Of(entry.Kind), out var kind))
        {
            string suggestion = Wording.Suggest(entry.Kind, kinds.Keys.Select(name => name.Text));
            problems.Error(
                entry.Origin,
                $"{Wording.Quote(entry.Kind)} is not a built-in kind of source. {suggestion} Or give the codes, "
                    + """as in { ipcc = "1.A.4.b", nfr = "1A4bi", gnfr = "C_OtherStationaryComb" }."""
            );
            return entry;
        }

        return entry with
        {
            Ipcc = entry.Ipcc ?? kind.Ipcc,
            Nfr = entry.Nfr ?? kind.Nfr,
            Gnfr = entry.Gnfr ?? kind.Gnfr,
        };
    }

    private void Add(CategorySettings entry, ProblemList problems)
    {
        var sector = Name.Of(entry.Sector);
        if (_bySector.TryAdd(sector, entry))
            return;

        problems.Error(
            entry.Origin,
            $"{Wording.Quote(entry.Sector)} is the same sector as {Wording.Quote(_bySector[sector].Sector)}. "
                + "Keep one of the two."
        );
    }
}
