using Inventory.Catalog;
using Inventory.Diagnostics;
using Inventory.Store;

namespace Inventory;

/// <summary>The factor sets that are built into the program, and those that were imported into a store.</summary>
/// <param name="store">The SQLite store; null for the built-in sets alone.</param>
public sealed class FactorLibrary(string? store = null)
{
    private static readonly string[] UsuallyCompared = ["PM2.5", "OC", "EC", "CO", "CO2"];

    /// <summary>Told of a wait for a store that another program holds.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Ends such a wait, in the calls that take no token of their own.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The built-in sets, then every version of the imported ones.</summary>
    public IReadOnlyList<FactorSetInfo> Sets() => FactorSearch.AllSets(OpenCatalog());

    /// <summary>The rows as they were published.</summary>
    /// <exception cref="InputException">The filter names a set that is not there.</exception>
    public IReadOnlyList<FactorRow> Rows(FactorFilter? filter = null) => Search(filter ?? new FactorFilter()).Rows();

    /// <summary>
    /// Fuels and technologies side by side: replicates averaged, shares resolved and bases converted, as a build would.
    /// </summary>
    /// <param name="basis">What the factors are per.</param>
    /// <param name="filter">With no pollutants, PM2.5, OC, EC, CO and CO2 are compared.</param>
    public IReadOnlyList<FactorComparison> Compare(FactorBasis basis, FactorFilter? filter = null)
    {
        filter ??= new FactorFilter();
        if (filter.Pollutants.Count == 0)
            filter = filter with { Pollutants = UsuallyCompared };

        return Search(filter).Compare(basis);
    }

    /// <summary>
    /// Checks a factor table as a build would, and keeps it in the store under a name and a version that never changes.
    /// </summary>
    /// <param name="path">The factor table.</param>
    /// <param name="name">Letters, digits, dots, hyphens and underscores.</param>
    /// <param name="version">Likewise; null for the next whole number.</param>
    /// <exception cref="InputException">The table has errors, or this version is there with other rows.</exception>
    public FactorImport Import(string path, string name, string? version = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (store is null)
            throw new InvalidOperationException("A library without a store cannot import.");

        using var file = new StoreFile(store) { Waiting = Waiting.Of(Progress, Cancellation) };
        return FactorImporter.Import(file, path, name, version);
    }

    private FactorSearch Search(FactorFilter filter) => new(OpenCatalog(), filter);

    private FactorCatalog OpenCatalog()
    {
        if (store is not null)
            StoreFile.AwaitReadable(store, Waiting.Of(Progress, Cancellation));

        return FactorCatalog.Alone(store);
    }
}
