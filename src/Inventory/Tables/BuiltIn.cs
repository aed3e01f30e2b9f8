using System.Globalization;
using System.Reflection;
using Inventory.Keys;
using Inventory.Quantities;
using nietras.SeparatedValues;

namespace Inventory.Tables;

/// <summary>The files of data/ that are built into the program.</summary>
internal static class BuiltIn
{
    private static readonly Assembly Library = typeof(BuiltIn).Assembly;
    private static readonly Lazy<Vocabulary> Words = new(() => new Vocabulary(Terms("fuels"), Terms("technologies")));

    public static Vocabulary Vocabulary => Words.Value;

    /// <summary>The names of a folder's tables, without their ending.</summary>
    public static IEnumerable<string> Tables(string folder) =>
        Library
            .GetManifestResourceNames()
            .Where(name => name.StartsWith(folder + "/", StringComparison.Ordinal))
            .Select(name => Path.GetFileNameWithoutExtension(name))
            .Order(StringComparer.Ordinal);

    public static byte[] Bytes(string name)
    {
        using var stream = Library.GetManifestResourceStream(name)
            ?? throw new InvalidOperationException($"{name} is not built in.");
        byte[] bytes = new byte[stream.Length];
        stream.ReadExactly(bytes);
        return bytes;
    }

    /// <summary>A new list each time, since a run adds the user's pollutants to it.</summary>
    public static Pollutants Pollutants()
    {
        var pollutants = new Pollutants();
        foreach (var (rank, row) in Rows("pollutants").Index())
            pollutants.Add(PollutantOf(row, rank), Aliases(row));
        return pollutants;
    }

    public static IEnumerable<FactorSetInfo> Sets() =>
        Rows("sets").Select(row => new FactorSetInfo(row["set"], row["title"], row["citation"], row["caveats"]));

    public static IEnumerable<CategoryCodes> Categories() =>
        Rows("categories").Select(row => new CategoryCodes(row["kind"], row["ipcc"], row["nfr"], row["gnfr"]));

    private static Pollutant PollutantOf(Dictionary<string, string> row, int rank)
    {
        string mass = row["molar_mass"];
        string atoms = row["carbon_atoms"];
        return new Pollutant(row["name"], rank)
        {
            Phase = row["phase"],
            Group = row["group"],
            MolarMass = mass.Length > 0 ? double.Parse(mass, CultureInfo.InvariantCulture) : null,
            CarbonAtoms = atoms.Length > 0 ? int.Parse(atoms, CultureInfo.InvariantCulture) : 0,
        };
    }

    private static Terms Terms(string name) =>
        new(Rows(name).Select(row => new Term(row["name"], Aliases(row), row["broader"])));

    private static string[] Aliases(Dictionary<string, string> row) =>
        row["aliases"].Split('|', StringSplitOptions.RemoveEmptyEntries);

    private static IEnumerable<Dictionary<string, string>> Rows(string name)
    {
        var options = Sep.New(',').Reader(defaults => defaults with { Unescape = true });
        using var reader = options.From(Bytes($"vocabulary/{name}.csv"));
        while (reader.MoveNext())
            yield return reader.Header.ColNames.Zip(reader.Current[..].ToStringsArray()).ToDictionary();
    }
}
