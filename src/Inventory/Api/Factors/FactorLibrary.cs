using System.Globalization;
using System.Text;
using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Factors.Catalog;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Store;
using Inventory.Tables;

namespace Inventory;

/// <summary>The factor sets that are built into the program, and those that were imported into a store.</summary>
/// <param name="store">The SQLite store; null for the built-in sets alone.</param>
public sealed class FactorLibrary(string? store = null)
{
    private static readonly string[] UsuallyCompared = ["PM2.5", "OC", "EC", "CO", "CO2"];

    /// <summary>The built-in sets, then every version of the imported ones.</summary>
    public IReadOnlyList<FactorSetInfo> Sets() => Sets(FactorCatalog.Alone(store));

    /// <summary>The rows as they were published.</summary>
    /// <exception cref="InputException">The filter names a set that is not there.</exception>
    public IReadOnlyList<FactorRow> Rows(FactorFilter? filter = null)
    {
        filter ??= new FactorFilter();
        var shelf = FactorCatalog.Alone(store);
        return [.. Open(shelf, filter).SelectMany(set => Passing(set, filter, shelf)).Select(RowOf)];
    }

    /// <summary>Fuels and technologies side by side: replicates averaged, shares resolved and bases converted, as a build would.</summary>
    /// <param name="basis">What the factors are per.</param>
    /// <param name="filter">With no pollutants, PM2.5, OC, EC, CO and CO2 are compared.</param>
    public IReadOnlyList<FactorComparison> Compare(FactorBasis basis, FactorFilter? filter = null)
    {
        filter = filter is { Pollutants.Count: > 0 }
            ? filter
            : (filter ?? new FactorFilter()) with
            {
                Pollutants = UsuallyCompared,
            };
        var shelf = FactorCatalog.Alone(store);
        var lines = new List<FactorComparison>();
        foreach (var set in Open(shelf, filter))
        {
            var wanted = Passing(set, filter, shelf).Select(f => f.Pattern).ToHashSet();
            foreach (
                var profile in TechnologyProfile.All(set.Factors, set.Properties).Where(p => wanted.Contains(p.Key))
            )
            {
                var per = basis switch
                {
                    FactorBasis.Energy => Measure.Energy,
                    FactorBasis.Product => profile.ProductBasis,
                    _ => profile.FuelBasis,
                };
                var grams = filter
                    .Pollutants.Select(name => shelf.Pollutants[name])
                    .Distinct()
                    .Select(p => (p.Name, Kg: profile.KgPer(per, p)))
                    .Where(p => p.Kg is not null)
                    .ToDictionary(p => p.Name, p => 1000 * p.Kg!.Value);
                if (grams.Count > 0)
                    lines.Add(
                        new FactorComparison(
                            set.Name,
                            profile.Key.Fuel.Text,
                            profile.Key.Technology.Text,
                            $"g/{per}",
                            grams,
                            profile.Mce,
                            profile.SpecificEnergy
                        )
                    );
            }
        }
        return lines;
    }

    /// <summary>Checks a factor table as a build would, and keeps it in the store under a name and a version that never changes.</summary>
    /// <param name="path">The factor table.</param>
    /// <param name="name">Letters, digits, dots, hyphens and underscores.</param>
    /// <param name="version">Likewise; null for the next whole number.</param>
    /// <exception cref="InputException">The table has errors, or this version is there with other rows.</exception>
    public FactorImport Import(string path, string name, string? version = null)
    {
        ArgumentNullException.ThrowIfNull(name);
        using var file = new StoreFile(
            store ?? throw new InvalidOperationException("A library without a store cannot import.")
        );
        var shelf = FactorCatalog.Alone(null);
        foreach (
            string word in new[] { name, version ?? "1" }.Where(w =>
                w.Length is 0 or > 64 || !w.All(c => char.IsLetterOrDigit(c) || c is '.' or '-' or '_')
            )
        )
            shelf.Problems.Error(
                default,
                $"{Wording.Quote(word)} cannot be the name or version of a set. Use up to 64 letters, digits, dots, hyphens and underscores."
            );
        if (BuiltIn.Tables("factors").Contains(name))
            shelf.Problems.Error(default, $"{name} is a built-in set. Choose another name.");
        var set = shelf.File(new TableSpec(path, default));
        if (set.Factors.Rows.Count == 0)
            shelf.Problems.Error(new Origin(path), "The table has no factors. Add rows under its header.");
        shelf.Problems.ThrowIfErrors();
        foreach (var profile in TechnologyProfile.All(set.Factors, set.Properties))
            profile.CheckPlausibility(shelf.Problems);

        using var csv = new MemoryStream();
        FactorRow.WriteCsv(csv, set.Factors.Rows.Select(RowOf), withSet: false);
        var imported = file.Import(
            new ImportedSet(
                name,
                version ?? "",
                DateTime.UtcNow.ToString("s", CultureInfo.InvariantCulture) + "Z",
                Path.GetFileName(path),
                shelf.Files.All[0].Sha256,
                Encoding.UTF8.GetString(csv.ToArray())
            )
        );
        return new FactorImport(imported.Label, set.Factors.Rows.Count, shelf.Problems.ToList());
    }

    private static List<FactorSetInfo> Sets(FactorCatalog shelf) =>
        [
            .. BuiltIn.Sets().Select(s => new FactorSetInfo(s.Set, s.Title, s.Citation, s.Caveats)),
            .. shelf.Imported.Select(s => new FactorSetInfo(
                s.Label,
                s.File,
                $"Imported {s.ImportedUtc} from a file with SHA-256 {s.Sha256}",
                ""
            )),
        ];

    private static List<CatalogSet> Open(FactorCatalog shelf, FactorFilter filter) =>
        [
            .. (filter.Sets.Count > 0 ? filter.Sets : Sets(shelf).Select(s => s.Name)).Select(name =>
                shelf.Named(name, default)
            ),
        ];

    private static IEnumerable<Factor> Passing(CatalogSet set, FactorFilter filter, FactorCatalog shelf)
    {
        static bool IsKindOf(Name name, IReadOnlyList<string> wanted, Terms terms) =>
            wanted.Count == 0 || wanted.Any(w => terms.Widening(name).Contains(terms.Usual(Name.Of(w))));
        return set.Factors.Rows.Where(f =>
            IsKindOf(f.Pattern.Fuel, filter.Fuels, BuiltIn.Vocabulary.Fuels)
            && IsKindOf(f.Pattern.Technology, filter.Technologies, BuiltIn.Vocabulary.Technologies)
            && (
                filter.Pollutants.Count == 0
                || filter.Pollutants.Any(name => shelf.Pollutants.Find(name) == f.Pollutant)
            )
            && (filter.Countries.Count == 0 || filter.Countries.Contains(f.Country, StringComparer.OrdinalIgnoreCase))
        );
    }

    private static FactorRow RowOf(Factor f) =>
        new()
        {
            Set = f.Set,
            Region = f.Pattern.Region.Text,
            Year = f.Pattern.Year == 0 ? null : f.Pattern.Year,
            Sector = f.Pattern.Sector.Text,
            Fuel = f.Pattern.Fuel.Text,
            Technology = f.Pattern.Technology.Text,
            Pollutant = f.PublishedAs,
            Value = f.Value.Number,
            Notation = f.Value.KeyText,
            Unit = f.Unit.Text,
            Sd = f.Spread?.Sd,
            Low = f.Spread?.Low,
            High = f.Spread?.High,
            Distribution = f.Spread is { Distribution: not Distribution.Lognormal and var shape }
                ? shape.ToString().ToLowerInvariant()
                : "",
            SdIncludesParent = f.SdIncludesParent,
            N = f.N,
            Sample = f.Sample,
            Basis = f.Basis,
            Method = f.Method,
            Rating = f.Rating,
            Country = f.Country,
            Source = f.Citation,
            Note = f.Note,
            Use = f.Use,
        };
}
