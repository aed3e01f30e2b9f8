using System.Globalization;
using Inventory.Keys;
using Inventory.Quantities;
using nietras.SeparatedValues;

namespace Inventory.Tables;

/// <summary>The files of data/ that are built into the program.</summary>
internal static class BuiltIn
{
    private static readonly Lazy<Vocabulary> Words = new(() => new(Terms("fuels"), Terms("technologies")));

    public static Vocabulary Vocabulary => Words.Value;

    /// <summary>The names of a folder's tables, without their ending.</summary>
    public static IEnumerable<string> Tables(string folder) =>
        typeof(BuiltIn)
            .Assembly.GetManifestResourceNames()
            .Where(n => n.StartsWith(folder + "/", StringComparison.Ordinal))
            .Select(n => Path.GetFileNameWithoutExtension(n))
            .Order(StringComparer.Ordinal);

    public static byte[] Bytes(string name)
    {
        using var stream = typeof(BuiltIn).Assembly.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not built in.");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    public static Pollutants Pollutants() =>
        new(
            Rows("pollutants")
                .Select(
                    (row, rank) =>
                        (
                            new Pollutant(row["name"], rank)
                            {
                                Phase = row["phase"],
                                Group = row["group"],
                                MolarMass = row["molar_mass"] is { Length: > 0 } mass
                                    ? double.Parse(mass, CultureInfo.InvariantCulture)
                                    : null,
                                CarbonAtoms = row["carbon_atoms"] is { Length: > 0 } atoms
                                    ? int.Parse(atoms, CultureInfo.InvariantCulture)
                                    : 0,
                            },
                            Aliases(row)
                        )
                )
        );

    public static IEnumerable<(string Set, string Title, string Citation, string Caveats)> Sets() =>
        Rows("sets").Select(row => (row["set"], row["title"], row["citation"], row["caveats"]));

    /// <summary>Kinds of source, and their codes in IPCC 2006, NFR 2019 and GNFR.</summary>
    public static IEnumerable<(string Kind, string Ipcc, string Nfr, string Gnfr)> Categories() =>
        Rows("categories").Select(row => (row["kind"], row["ipcc"], row["nfr"], row["gnfr"]));

    private static Terms Terms(string name) =>
        new(Rows(name).Select(row => (row["name"], Aliases(row), row["broader"])));

    private static string[] Aliases(Dictionary<string, string> row) =>
        row["aliases"].Split('|', StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<Dictionary<string, string>> Rows(string name)
    {
        using var reader = Sep.New(',').Reader(o => o with { Unescape = true }).From(Bytes($"vocabulary/{name}.csv"));
        while (reader.MoveNext())
            yield return reader.Header.ColNames.Zip(reader.Current[..].ToStringsArray()).ToDictionary();
    }
}
