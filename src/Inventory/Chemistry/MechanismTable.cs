using System.Text.RegularExpressions;
using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Chemistry;

/// <summary>Reads a mechanism: a row for each species and each pollutant that goes into it.</summary>
internal static partial class MechanismTable
{
    private const string Folder = "mechanisms";
    private const int LargestEmissOpt = 1000;

    private static readonly TableKind Layout = new(
        "mechanism",
        ["species", "pollutant", "molar_mass"],
        ["factor", "kind", "model", "emiss_opt"]
    );

    /// <summary>The models' files have variables of these names already.</summary>
    private static readonly string[] TakenNames = ["tflag", "time", "lon", "lat", "lev", "lon_edge", "lat_edge"];

    private static IEnumerable<string> BuiltInNames => BuiltIn.Tables(Folder);

    /// <summary>A file that an option names is looked for in the working folder, and then beside the recipe.</summary>
    public static TableSpec FromOption(string text)
    {
        bool isInWorkingFolder = !BuiltInNames.Contains(Folding.Id(text)) && File.Exists(text);
        return new TableSpec(isInWorkingFolder ? Path.GetFullPath(text) : text, new Origin(OptionNames.Mechanism));
    }

    public static Mechanism ReadBuiltIn(string name, TableReader tables, Substances known) =>
        Read(new TableSpec(name, default), tables, known);

    /// <summary>A name with no ending is a built-in one.</summary>
    public static Mechanism Read(TableSpec spec, TableReader tables, Substances known)
    {
        string id = Folding.Id(spec.File);
        bool isBuiltIn = BuiltInNames.Contains(id);
        string name = isBuiltIn ? id : Path.GetFileNameWithoutExtension(spec.File.Replace('\\', '/'));
        List<Row> rows = [.. isBuiltIn ? BuiltInRows(id, spec.Origin, tables) : RowsOfFile(spec, tables)];
        if (rows.Count == 0)
            throw new InputException(new Origin(spec.File), "The mechanism has no species. Add a row for each.");

        var bySpecies = rows.GroupBy(row => row.Needed("species"), StringComparer.OrdinalIgnoreCase)
            .Where(ofSpecies => ofSpecies.Key.Length > 0)
            .ToList();
        string model = ReadChoice<ExportModel>(rows, "model") ?? "";
        int? emissOpt = ReadEmissOpt(rows);

        var species = bySpecies.ConvertAll(ReadSpecies);
        for (int i = 0; i < species.Count; i++)
            species[i] = species[i] with { Kind = ReadKind(bySpecies[i]) };

        var yields = new YieldReader(species, known, tables.Problems);
        yields.Read(rows);

        // Each row defines a species of the model, whether or not the inventory has its pollutant.
        rows.Select(row => row.Id).Claim(RowUse.Used);
        return new Mechanism(name, model, emissOpt, species, yields.ByPollutant, yields.Copies);
    }

    private static IEnumerable<Row> BuiltInRows(string id, Origin namedAt, TableReader tables) =>
        tables.Read(new TableSpec(id, namedAt), BuiltIn.Bytes($"{Folder}/{id}.csv"), Layout);

    private static IEnumerable<Row> RowsOfFile(TableSpec spec, TableReader tables)
    {
        if (Path.HasExtension(spec.File))
            return tables.Read(spec, Layout);

        throw new InputException(
            spec.Origin,
            $"{Wording.Quote(spec.File)} is neither a built-in mechanism nor a table's file. "
                + Wording.Suggest(spec.File, BuiltInNames)
        );
    }

    private static Species ReadSpecies(IGrouping<string, Row> rows)
    {
        string name = rows.Key;
        if (!LegalName().IsMatch(name) || TakenNames.Contains(name, StringComparer.OrdinalIgnoreCase))
        {
            string message =
                $"{Wording.Quote(name)} cannot name a species. Use a letter and then up to 15 letters, "
                + $"digits or underscores, and none of {Wording.List(TakenNames)}.";
            rows.First().Error("species", message);
        }

        if (RowThatGives(rows, "molar_mass") is not { } row || row.Number("molar_mass") is not { } molarMass)
            return new Species(name, IsGas: false, MolarMass: 1);

        if (molarMass is < 1 or > 10_000)
            row.Error("molar_mass", "A molar mass is in g/mol, from 1 to 10,000. Leave it blank for a particle.");
        return new Species(name, IsGas: true, molarMass);
    }

    private static SpeciesKind ReadKind(IEnumerable<Row> rows) =>
        ReadChoice<SpeciesKind>(rows, "kind") is { } kind
            ? Enum.Parse<SpeciesKind>(kind, ignoreCase: true)
            : SpeciesKind.Explicit;

    private static int? ReadEmissOpt(List<Row> rows)
    {
        if (RowThatGives(rows, "emiss_opt") is not { } row || row.Number("emiss_opt") is not { } number)
            return null;

        if (number > LargestEmissOpt || number % 1 > 0)
            row.Error("emiss_opt", "This must be the whole number that WRF-Chem's namelist takes.");
        return (int)number;
    }

    /// <summary>The name of a member in lower case; null if the column is blank or wrong.</summary>
    private static string? ReadChoice<TEnum>(IEnumerable<Row> rows, string column)
        where TEnum : struct, Enum
    {
        if (RowThatGives(rows, column) is not { } row)
            return null;

        string text = Folding.Compact(row.Text(column));
        if (text.Length == 0)
            return null;

        string[] choices = Array.ConvertAll(Enum.GetNames<TEnum>(), name => name.ToLowerInvariant());
        if (choices.Contains(text))
            return text;

        row.Error(
            column,
            $"{Wording.Quote(row.Text(column))} is not a known {column}. {Wording.Suggest(text, choices)}"
        );
        return null;
    }

    /// <summary>The first row that fills in a column on which the rows must agree.</summary>
    private static Row? RowThatGives(IEnumerable<Row> rows, string column)
    {
        var versions = rows.Where(row => row.Text(column).Length > 0)
            .DistinctBy(row => row.Text(column), StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (versions is [var first, var second, ..])
        {
            second.Error(
                column,
                $"Line {first.Origin.Line} has {Wording.Quote(first.Text(column))} here. "
                    + "Give the same, or leave it blank."
            );
        }
        return versions.FirstOrDefault();
    }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_]{0,15}\z")]
    private static partial Regex LegalName();
}
