using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Fuels;
using Inventory.Recipes;

namespace Inventory.Catalog;

/// <summary>Gathers a recipe's factor sets in the order that they are tried: its files, then the library's.</summary>
internal sealed class FactorReader(FactorCatalog catalog)
{
    private ProblemList Problems => catalog.Problems;

    /// <summary>
    /// Null if a table could not be read at all, since every factor in it would be reported as missing.
    /// </summary>
    public FactorTables? Read(FactorSettings settings)
    {
        var opened = new List<CatalogSet?>();
        if (settings.Scenario is { } scenario)
            opened.AddRange(Open(scenario.Factors, scenario.Library));
        int firstOwn = opened.Count;
        opened.AddRange(Open(settings.Files, settings.Library));
        var ownFuels = Problems.Try(() => catalog.Properties(settings.Fuels));

        bool lacksItsTables = opened.Count == 0 && Problems.HasErrors;
        if (ownFuels is null || opened.Contains(null) || lacksItsTables)
            return null;

        var sets = opened.OfType<CatalogSet>().ToList();
        var fuels = new FuelProperties([ownFuels, .. sets.Select(set => set.Properties)]);
        var factors = sets.ConvertAll(set => set.Factors);
        var ofScenario = factors.Take(settings.Scenario?.Factors.Count ?? 0);
        return new FactorTables(factors, Derivations(settings.Derived), fuels)
        {
            OwnFiles = [.. ofScenario, .. factors.GetRange(firstOwn, settings.Files.Count)],
        };
    }

    private IEnumerable<CatalogSet?> Open(List<TableSpec> files, Located<List<string>> library)
    {
        foreach (var spec in files)
            yield return Problems.Try(() => catalog.File(spec));
        foreach (string name in library.Value)
            yield return Problems.Try(() => catalog.Named(name, library.Origin));
    }

    private List<Derivation> Derivations(List<DerivedSettings> settings)
    {
        // All are named first, since one may be a term of another.
        var pollutants = catalog.Pollutants;
        var derived = settings.ConvertAll(entry => pollutants[entry.Pollutant]);
        settings.ForEach(CheckTerms);

        var derivations = new List<Derivation>();
        foreach (var (entry, pollutant) in settings.Zip(derived).Where(pair => pair.First.Terms.Count > 0))
        {
            var terms = entry.Terms.ConvertAll(term => new DerivationTerm(
                pollutants[term.Pollutant],
                term.Coefficient
            ));
            derivations.Add(new Derivation(pollutant, terms, entry.Origin));
        }
        return derivations;
    }

    private void CheckTerms(DerivedSettings entry)
    {
        foreach (string name in entry.Terms.Select(term => term.Pollutant))
        {
            var term = catalog.Pollutants.Find(name);
            if (term is not null && term != catalog.Pollutants[entry.Pollutant])
                continue;

            Problems.Error(
                entry.Origin,
                $"{entry.Pollutant} cannot be derived from {Wording.Quote(name)}. "
                    + "Name other pollutants that have factors."
            );
        }
    }
}
