using System.Text;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Files;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Store;
using Inventory.Tables;

namespace Inventory.Catalog;

/// <summary>Opens factor sets wherever they are kept: in a file, in the program, or in a store.</summary>
internal sealed class FactorCatalog(
    TableReader tables,
    KeyReader keys,
    Pollutants pollutants,
    InputFiles files,
    string? storePath
)
{
    public ProblemList Problems => tables.Problems;

    public Pollutants Pollutants => pollutants;

    public InputFiles Files => files;

    /// <summary>For a store that another program has locked.</summary>
    public Waiting Waiting { get; init; } = Waiting.Of(progress: null, CancellationToken.None);

    /// <summary>The store is opened only if these are asked for.</summary>
    public IReadOnlyList<ImportedSet> Imported => field ??= ReadImported();

    public static IEnumerable<string> BuiltInNames => BuiltIn.Tables("factors");

    /// <summary>
    /// For work with no recipe, where paths start from the working folder and regions are not checked.
    /// </summary>
    public static FactorCatalog Alone(string? storePath)
    {
        var files = new InputFiles(".");
        var pollutants = BuiltIn.Pollutants();
        var tables = new TableReader(files, new UnitParser(pollutants), new ProblemList());
        return new FactorCatalog(tables, new KeyReader(regions: null), pollutants, files, storePath);
    }

    public CatalogSet File(TableSpec spec) =>
        SetOf(spec.File, tables.Read(spec, FactorTable.Kind), [], Vocabulary.None, spec.Years);

    /// <summary>A built-in set, or an imported one: <c>name@version</c>, or <c>name</c> for its last version.</summary>
    public CatalogSet Named(string name, Origin namedAt) =>
        BuiltInNames.Contains(name) ? OpenBuiltIn(name) : OpenImported(name, namedAt);

    /// <summary>The user's own table of fuel properties; empty if there is none.</summary>
    public PropertySet Properties(TableSpec? spec) =>
        PropertiesOf(
            spec is null ? [] : tables.Read(spec, FuelTable.Kind),
            Vocabulary.None,
            spec?.Years ?? YearRule.Exact
        );

    private CatalogSet OpenBuiltIn(string name)
    {
        var properties = BuiltIn.Tables("properties").Contains(name)
            ? Rows($"{name} properties", BuiltIn.Bytes($"properties/{name}.csv"), FuelTable.Kind)
            : [];
        var factors = Rows(name, BuiltIn.Bytes($"factors/{name}.csv"), FactorTable.Kind);
        return SetOf(name, factors, properties, BuiltIn.Vocabulary);
    }

    private CatalogSet OpenImported(string name, Origin namedAt)
    {
        if (Imported.LastOrDefault(set => set.Label == name || set.Name == name) is not { } imported)
        {
            var known = BuiltInNames.Concat(Imported.Select(set => set.Label));
            throw new InputException(
                namedAt,
                $"There is no factor set {Wording.Quote(name)}, built in or in the store. "
                    + Wording.Suggest(name, known)
            );
        }

        var factors = Rows(imported.Label, Encoding.UTF8.GetBytes(imported.Csv), FactorTable.Kind);
        return SetOf(imported.Label, factors, [], Vocabulary.None);
    }

    private List<ImportedSet> ReadImported()
    {
        if (storePath is null)
            return [];

        using var store = new StoreFile(storePath) { Waiting = Waiting };
        return store.FactorSets();
    }

    private CatalogSet SetOf(
        string name,
        IEnumerable<Row> factors,
        IEnumerable<Row> properties,
        Vocabulary vocabulary,
        YearRule years = YearRule.Exact
    )
    {
        var set = new FactorSet(
            FactorTable.Read(factors, name, keys, pollutants),
            keys.GroupsOf,
            vocabulary,
            years,
            Problems
        );
        return new CatalogSet(name, set, PropertiesOf(properties, vocabulary, years));
    }

    private PropertySet PropertiesOf(IEnumerable<Row> rows, Vocabulary vocabulary, YearRule years) =>
        new(FuelTable.Read(rows, keys), keys.GroupsOf, vocabulary, years, Problems);

    /// <summary>Of a table that is ours. It is recorded among the inputs like any file.</summary>
    private IEnumerable<Row> Rows(string name, byte[] bytes, TableKind kind)
    {
        files.Record(InputFile.Of(name, bytes));
        var spec = new TableSpec(name, default) { Dialect = Dialect.None with { Decimal = '.' } };
        return tables.Read(spec, bytes, kind);
    }
}
