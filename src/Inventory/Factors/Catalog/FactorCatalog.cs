using System.Text;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Fuels;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Store;
using Inventory.Tables;

namespace Inventory.Factors.Catalog;

/// <summary>Opens factor sets wherever they are kept: in a file, in the program, or in a store.</summary>
internal sealed class FactorCatalog(
    TableReader tables,
    KeyReader keys,
    Pollutants pollutants,
    InputFiles files,
    string? storePath
)
{
    private List<ImportedSet>? _imported;

    public ProblemList Problems => tables.Problems;

    public Pollutants Pollutants => pollutants;

    public InputFiles Files => files;

    public IReadOnlyList<ImportedSet> Imported
    {
        get
        {
            using var store = storePath is null || _imported is not null ? null : new StoreFile(storePath);
            return _imported ??= store?.FactorSets() ?? [];
        }
    }

    /// <summary>For work with no recipe, where paths start from the working folder and regions are not checked.</summary>
    public static FactorCatalog Alone(string? storePath)
    {
        var (files, pollutants) = (new InputFiles("."), BuiltIn.Pollutants());
        return new(
            new TableReader(files, new UnitParser(pollutants), new ProblemList()),
            new KeyReader(null),
            pollutants,
            files,
            storePath
        );
    }

    public CatalogSet File(TableSpec spec) =>
        Shelve(spec.File, tables.Read(spec, FactorTable.Kind), [], Vocabulary.None);

    /// <summary>A built-in set, or an imported one: <c>name@version</c>, or <c>name</c> for the last version imported.</summary>
    public CatalogSet Named(string name, Origin namedAt)
    {
        if (BuiltIn.Tables("factors").Contains(name))
        {
            var properties = BuiltIn.Tables("properties").Contains(name)
                ? Rows($"{name} properties", BuiltIn.Bytes($"properties/{name}.csv"), FuelTable.Kind)
                : [];
            return Shelve(
                name,
                Rows(name, BuiltIn.Bytes($"factors/{name}.csv"), FactorTable.Kind),
                properties,
                BuiltIn.Vocabulary
            );
        }
        var set = Imported.LastOrDefault(s => s.Label == name || s.Name == name)
            ?? throw new InputException(
                namedAt,
                $"There is no factor set {Wording.Quote(name)}, built in or in the store. {Wording.Suggest(name, BuiltIn.Tables("factors").Concat(Imported.Select(s => s.Label)))}"
            );
        return Shelve(
            set.Label,
            Rows(set.Label, Encoding.UTF8.GetBytes(set.Csv), FactorTable.Kind),
            [],
            Vocabulary.None
        );
    }

    public PropertySet Properties(IEnumerable<Row> rows, Vocabulary vocabulary) =>
        new(FuelTable.Read(rows, keys), keys.GroupsOf, vocabulary, Problems);

    private CatalogSet Shelve(
        string name,
        IEnumerable<Row> factors,
        IEnumerable<Row> properties,
        Vocabulary vocabulary
    ) =>
        new(
            name,
            new FactorSet(FactorTable.Read(factors, name, keys, pollutants), keys.GroupsOf, vocabulary, Problems),
            Properties(properties, vocabulary)
        );

    private IEnumerable<Row> Rows(string name, byte[] bytes, TableKind kind)
    {
        files.Record(InputFile.Of(name, bytes));
        return tables.Read(new TableSpec(name, default) { Dialect = Dialect.None with { Decimal = '.' } }, bytes, kind);
    }
}
