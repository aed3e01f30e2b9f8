using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Chemistry;

/// <summary>Reads a mechanism: a row for each species and each pollutant that goes into it.</summary>
internal static partial class MechanismTable
{
    private const string Folder = "mechanisms";

    private static readonly TableKind Kind = new(
        "mechanism",
        ["species", "pollutant", "molar_mass"],
        ["factor", "kind", "model", "emiss_opt"]
    );
    private static readonly string[] Models = ["cmaq", "wrfchem", "hemco"];

    /// <summary>The models' files have variables of these names already.</summary>
    private static readonly string[] Taken = ["tflag", "time", "lon", "lat", "lev", "lon_edge", "lat_edge"];

    private static IEnumerable<string> BuiltInNames => BuiltIn.Tables(Folder);

    /// <summary>A file named on the command line is looked for in the working folder, and then beside the recipe.</summary>
    public static TableSpec FromOption(string text) =>
        new(
            !BuiltInNames.Contains(Folding.Id(text)) && File.Exists(text) ? Path.GetFullPath(text) : text,
            new Origin(OptionNames.Mechanism)
        );

    /// <summary>A name with no ending is a built-in one.</summary>
    public static Mechanism Read(TableSpec spec, TableReader tables, Substances known)
    {
        string id = Folding.Id(spec.File);
        bool builtIn = BuiltInNames.Contains(id);
        if (!builtIn && !Path.HasExtension(spec.File))
            throw new InputException(
                spec.Origin,
                $"{Wording.Quote(spec.File)} is neither a built-in mechanism nor a table's file. {Wording.Suggest(spec.File, BuiltInNames)}"
            );
        List<Row> rows =
        [
            .. builtIn
                ? tables.Read(new TableSpec(id, spec.Origin), BuiltIn.Bytes($"{Folder}/{id}.csv"), Kind)
                : tables.Read(spec, Kind),
        ];
        if (rows.Count == 0)
            throw new InputException(new Origin(spec.File), "The mechanism has no species. Add a row for each.");

        var bySpecies = rows.GroupBy(r => r.Needed("species"), StringComparer.OrdinalIgnoreCase)
            .Where(g => g.Key.Length > 0)
            .ToList();
        var mechanism = new Mechanism(
            builtIn ? id : Path.GetFileNameWithoutExtension(spec.File.Replace('\\', '/')),
            ModelOf(rows),
            EmissOptOf(rows),
            bySpecies.ConvertAll(SpeciesOf),
            bySpecies.ConvertAll(KindOf),
            Array.Empty<Yield>().ToLookup(_ => known.Fine),
            []
        );
        var yields = new List<(Pollutant Pollutant, Yield Yield, Row Row)>();
        foreach (var row in rows.Where(r => r.Text("pollutant").Length > 0 && r.Text("species").Length > 0))
        {
            var yield = new Yield(mechanism.IndexOf(row.Text("species")), row.Number("factor") ?? 1);
            if (yield.Factor > 1000)
                row.Error(
                    "factor",
                    "A factor is moles for each mole, or a share of the mass, and this is too large for either."
                );
            else if (
                mechanism.Kinds[yield.Species] == SpeciesKind.Tracer
                && mechanism.IndexOf(row.Text("pollutant")) is >= 0 and var original
                && original != yield.Species
            )
                mechanism.Copies.Add((original, yield));
            else if (PollutantOf(row, mechanism.Species[yield.Species], known, tables.Problems) is { } pollutant)
                yields.Add((pollutant, yield, row));
        }
        foreach (var twice in yields.GroupBy(y => (y.Pollutant, y.Yield.Species)).Where(g => g.Count() > 1))
            twice
                .Last()
                .Row.Error("pollutant", $"{twice.Key.Pollutant} goes into this species twice. Keep one of the rows.");
        foreach (
            var part in yields
                .Where(y => known.IsParticle(y.Pollutant) && mechanism.Kinds[y.Yield.Species] != SpeciesKind.Tracer)
                .GroupBy(y => y.Pollutant)
        )
        {
            if (part.Sum(y => y.Yield.Factor) is var sum && Math.Abs(sum - 1) > 1e-6)
                part.First()
                    .Row.Error(
                        "factor",
                        $"The factors of {part.Key} add up to {Wording.Number(sum)}, which would make or lose mass. Let them add up to 1, and map NCOM for organic matter."
                    );
        }
        return mechanism with { Yields = yields.ToLookup(y => y.Pollutant, y => y.Yield) };
    }

    private static Pollutant? PollutantOf(Row row, Species species, Substances known, ProblemList problems)
    {
        var pollutant = known.Find(row.Text("pollutant"));
        if (pollutant is null)
            problems.Warn(
                row.At("pollutant"),
                $"{Wording.Quote(row.Text("pollutant"))} is not a known pollutant, and no factor names it, so this row is not used. Check its spelling."
            );
        else if (pollutant == known.Nox)
            row.Error("pollutant", "NOx is split by moles before it is mapped. Give a row for NO and one for NO2.");
        else if (pollutant is { Phase: "particle", Group: "bulk" })
            row.Error(
                "pollutant",
                $"{pollutant} would be counted on top of its parts. Map \"{known.Remainder}\" and \"{known.Coarse}\"; a part that has no row goes into the first."
            );
        else if (species.IsGas ? known.IsParticle(pollutant) : pollutant.Phase == "gas")
            row.Error(
                "molar_mass",
                $"{species.Name} and {pollutant} must both be gases or both be particles. Give a gas its molar mass, and leave it blank for a particle."
            );
        else
            return known.PartOf(pollutant);
        return null;
    }

    private static Species SpeciesOf(IGrouping<string, Row> rows)
    {
        if (!LegalName().IsMatch(rows.Key) || Taken.Contains(rows.Key, StringComparer.OrdinalIgnoreCase))
            rows.First()
                .Error(
                    "species",
                    $"{Wording.Quote(rows.Key)} cannot name a species. Use a letter and then up to 15 letters, digits or underscores, and none of {Wording.List(Taken)}."
                );
        var row = OneOf(rows, "molar_mass");
        double? mass = row?.Number("molar_mass");
        if (mass is < 1 or > 10_000)
            row!.Error("molar_mass", "A molar mass is in g/mol, from 1 to 10,000. Leave it blank for a particle.");
        return new Species(rows.Key, mass is not null, mass ?? 1);
    }

    private static SpeciesKind KindOf(IEnumerable<Row> rows) =>
        Choice(OneOf(rows, "kind"), "kind", ["explicit", "lumped", "tracer"]) is { Length: > 0 } kind
            ? Enum.Parse<SpeciesKind>(kind, ignoreCase: true)
            : SpeciesKind.Explicit;

    private static string ModelOf(List<Row> rows) => Choice(OneOf(rows, "model"), "model", Models);

    private static int? EmissOptOf(List<Row> rows)
    {
        var row = OneOf(rows, "emiss_opt");
        double? number = row?.Number("emiss_opt");
        if (number > 1000 || number % 1 > 0)
            row!.Error("emiss_opt", "This must be the whole number that WRF-Chem's namelist takes.");
        return (int?)number;
    }

    private static string Choice(Row? row, string column, string[] choices)
    {
        string text = Folding.Compact(row?.Text(column) ?? "");
        if (text.Length == 0 || choices.Contains(text))
            return text;
        row!.Error(
            column,
            $"{Wording.Quote(row.Text(column))} is not a known {column}. {Wording.Suggest(text, choices)}"
        );
        return "";
    }

    /// <summary>The first row that fills in a column on which the rows must agree.</summary>
    private static Row? OneOf(IEnumerable<Row> rows, string column)
    {
        var given = rows.Where(r => r.Text(column).Length > 0)
            .DistinctBy(r => r.Text(column), StringComparer.OrdinalIgnoreCase)
            .ToList();
        if (given.Count > 1)
            given[1]
                .Error(
                    column,
                    $"Line {given[0].Origin.Line} has {Wording.Quote(given[0].Text(column))} here. Give the same, or leave it blank."
                );
        return given.FirstOrDefault();
    }

    [GeneratedRegex(@"\A[A-Za-z][A-Za-z0-9_]{0,15}\z")]
    private static partial Regex LegalName();
}
