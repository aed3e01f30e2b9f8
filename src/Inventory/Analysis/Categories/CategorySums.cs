using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Analysis.Categories;

/// <summary>One year's emissions, summed by category over all regions.</summary>
internal sealed class CategorySums
{
    private readonly List<string> _pollutants;
    private readonly Dictionary<Category, Figure[]> _kg;
    private readonly Lazy<ILookup<Category, LedgerEntry>> _entries;

    public CategorySums(EmissionLedger ledger, SectorCodes codes, CategoryOptions options, ProblemList problems)
    {
        var codeOf = ledger.Sectors.ToDictionary(sector => sector, sector => codes.Of(sector, options.By, problems));
        Category CategoryOf(Key key) => new(codeOf[key.Sector], options.ByFuel ? key.Fuel : Name.None);

        _pollutants = [.. ledger.Pollutants.Select(pollutant => pollutant.Name)];
        _kg = ledger.SumBy(source => CategoryOf(source.Key));
        _entries = new(() => ledger.Entries.ToLookup(entry => CategoryOf(entry.Source.Key)));
    }

    public IReadOnlyList<string> Pollutants => _pollutants;

    public IEnumerable<Category> Categories => _kg.Keys;

    /// <summary>
    /// A year without the category did not have the source. One without the pollutant had no factor for it.
    /// </summary>
    public Figure Kg(Category category, string pollutant)
    {
        if (!_kg.TryGetValue(category, out var kg))
            return Figure.Key(Notation.NO);

        int index = _pollutants.IndexOf(pollutant);
        return index < 0 ? Figure.NotEstimated : kg[index];
    }

    /// <summary>What a partial sum leaves out; nothing for any other.</summary>
    public HashSet<CategoryGap> Gaps(Category category, string pollutant) =>
        Kg(category, pollutant).IsPartial
            ? CategoryGap.Of(_entries.Value[category], _pollutants.IndexOf(pollutant))
            : [];
}
