using Inventory.Factors;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Store;
using Inventory.Tables;

namespace Inventory.Catalog;

/// <summary>Finds the factors of the catalog that pass a filter, and sets them side by side.</summary>
internal sealed class FactorSearch(FactorCatalog catalog, FactorFilter filter)
{
    public static List<FactorSetInfo> AllSets(FactorCatalog catalog)
    {
        static FactorSetInfo InfoOf(ImportedSet set) =>
            new(set.Label, set.File, $"Imported {set.ImportedUtc} from a file with SHA-256 {set.Sha256}", "");

        return [.. BuiltIn.Sets(), .. catalog.Imported.Select(InfoOf)];
    }

    public List<FactorRow> Rows() => [.. OpenSets().SelectMany(Passing).Select(PublishedRows.Of)];

    public List<FactorComparison> Compare(FactorBasis basis)
    {
        var comparisons = new List<FactorComparison>();
        foreach (var set in OpenSets())
        {
            var wanted = Passing(set).Select(factor => factor.Pattern).ToHashSet();
            var profiles = TechnologyProfile
                .All(set.Factors, set.Properties)
                .Where(profile => wanted.Contains(profile.Key));
            comparisons.AddRange(profiles.Select(profile => Compare(set, profile, basis)).OfType<FactorComparison>());
        }
        return comparisons;
    }

    /// <summary>Null if none of the pollutants can be brought to the basis.</summary>
    private FactorComparison? Compare(CatalogSet set, TechnologyProfile profile, FactorBasis basis)
    {
        var per = basis switch
        {
            FactorBasis.Energy => Measure.Energy,
            FactorBasis.Product => profile.ProductBasis,
            _ => profile.FuelBasis,
        };

        var grams = new Dictionary<string, double>();
        foreach (var pollutant in filter.Pollutants.Select(name => catalog.Pollutants[name]))
        {
            if (profile.KgPer(per, pollutant) is { } kg)
                grams[pollutant.Name] = 1000 * kg;
        }
        if (grams.Count == 0)
            return null;

        var key = profile.Key;
        return new(
            set.Name,
            key.Fuel.Text,
            key.Technology.Text,
            $"g/{per}",
            grams,
            profile.Mce,
            profile.SpecificEnergy
        );
    }

    private List<CatalogSet> OpenSets()
    {
        var names = filter.Sets.Count > 0 ? filter.Sets : AllSets(catalog).Select(set => set.Name);
        return [.. names.Select(name => catalog.Named(name, default))];
    }

    private IEnumerable<Factor> Passing(CatalogSet set) => set.Factors.Rows.Where(Passes);

    private bool Passes(Factor factor)
    {
        var (fuels, technologies) = BuiltIn.Vocabulary;
        return Allows(filter.Fuels, name => IsKindOf(factor.Pattern.Fuel, name, fuels))
            && Allows(filter.Technologies, name => IsKindOf(factor.Pattern.Technology, name, technologies))
            && Allows(filter.Pollutants, name => catalog.Pollutants.Find(name) == factor.Pollutant)
            && Allows(filter.Countries, code =>
                string.Equals(code, factor.Country, StringComparison.OrdinalIgnoreCase)
            );
    }

    private static bool Allows(IReadOnlyList<string> wanted, Func<string, bool> matches) =>
        wanted.Count == 0 || wanted.Any(matches);

    private static bool IsKindOf(Name name, string broader, Terms terms) =>
        terms.Widening(name).Contains(terms.Usual(Name.Of(broader)));
}
