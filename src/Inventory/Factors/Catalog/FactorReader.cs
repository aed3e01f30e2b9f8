using Inventory.Compile;
using Inventory.Diagnostics;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Factors.Catalog;

/// <summary>Gathers the factor sets of a recipe in the order that they are tried: its files, then the library's.</summary>
internal sealed class FactorReader(Run run, TableReader tables, KeyReader keys, Pollutants pollutants)
{
    /// <summary>Null if a table could not be read at all, since every factor in it would be reported as missing.</summary>
    public FactorChoice? Read(FactorSettings settings)
    {
        var problems = run.Problems;
        var shelf = new FactorCatalog(tables, keys, pollutants, run.Files, run.StorePath);
        IEnumerable<CatalogSet?> Open(List<TableSpec> files, Located<List<string>> library) =>
            files
                .Select(spec => problems.Try(() => shelf.File(spec)))
                .Concat(library.Value.Select(name => problems.Try(() => shelf.Named(name, library.Origin))));
        List<CatalogSet?> sets =
        [
            .. settings.Overrides is { } scenario ? Open(scenario.Factors, scenario.Library) : [],
            .. Open(settings.Files, settings.Library),
        ];
        var fuels = settings.Fuels is { } table
            ? problems.Try(() => shelf.Properties(tables.Read(table, FuelTable.Kind), Vocabulary.None))
            : shelf.Properties([], Vocabulary.None);
        if (fuels is null || (sets.Count == 0 && problems.HasErrors) || sets.Contains(null))
            return null;
        return new FactorChoice(
            [.. sets.Select(s => s!.Factors)],
            Derivations(settings.Derived),
            new FuelProperties([fuels, .. sets.Select(s => s!.Properties)]),
            problems
        );
    }

    private List<Derivation> Derivations(List<DerivedSettings> settings)
    {
        var derived = settings.ConvertAll(d => pollutants[d.Pollutant]);
        foreach (var (entry, term) in settings.SelectMany(d => d.Terms.Select(t => (d, t.Pollutant))))
        {
            if (pollutants.Find(term) is not { } known || known == pollutants[entry.Pollutant])
                run.Problems.Error(
                    entry.Origin,
                    $"{entry.Pollutant} cannot be derived from {Wording.Quote(term)}. Name other pollutants that have factors."
                );
        }
        return
        [
            .. settings
                .Zip(derived, (d, pollutant) =>
                    new Derivation(
                        pollutant,
                        [.. d.Terms.Select(t => (pollutants[t.Pollutant], t.Coefficient))],
                        d.Origin
                    )
                )
                .Where(d => d.Terms.Count > 0),
        ];
    }
}
