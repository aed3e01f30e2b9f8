using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Factors;

/// <summary>Reads factors, the user's and the library's alike.</summary>
internal static class FactorTable
{
    public static readonly TableKind Kind = new(
        "factor",
        ["fuel", "pollutant", "value", "unit"],
        [
            "region",
            "year",
            "sector",
            "technology",
            .. RowFields.SpreadColumns,
            "n",
            "sample",
            "basis",
            "method",
            "rating",
            "country",
            "source",
            "note",
            "use",
            "sd_includes_parent",
        ]
    );

    private static readonly string[] GridColumns =
    [
        "col",
        "row",
        "lon",
        "lat",
        "area-m2",
        "sector",
        "region",
        "geometry",
        "bbox",
        "area-km2",
    ];

    public static List<Factor> Read(IEnumerable<Row> rows, string set, KeyReader keys, Pollutants pollutants) =>
        [.. rows.Select(row => Read(row, set, keys, pollutants)).OfType<Factor>()];

    private static Factor? Read(Row row, string set, KeyReader keys, Pollutants pollutants)
    {
        string name = row.Needed("pollutant");
        if (name.Length == 0)
            return null;
        if (GridColumns.Contains(Folding.Id(name)))
            row.Error(
                "pollutant",
                $"{Wording.Quote(name)} is the name of a column in the outputs. Give the pollutant another name."
            );
        var pollutant = pollutants[name];
        var value = row.Figure("value");
        var unit = row.Unit("unit");
        if (unit is not null && value.IsNumber && Objection(unit, pollutant) is { } objection)
        {
            row.Error("unit", objection);
            unit = null;
        }
        return new Factor(
            keys.Pattern(row),
            pollutant,
            unit is null ? Figure.NotEstimated : value,
            unit ?? Unit.One,
            row.Origin
        )
        {
            Set = set,
            PublishedAs =
                Pollutants.ScaleOf(name) != 1 || (pollutant.Name == "NOx" && unit?.CountedAs?.Name == "NO")
                    ? "NOx as NO"
                    : pollutant.Name,
            Per = Basis(row, unit?.Per ?? Measure.None),
            Spread = row.Spread(value),
            N = (int?)row.Number("n"),
            Sample = row.Text("sample"),
            Basis = row.Text("basis"),
            Method = row.Text("method"),
            Rating = row.Text("rating"),
            Country = row.Text("country"),
            Citation = row.Text("source"),
            Note = row.Text("note"),
            Use = row.Flag("use") ?? true,
            SdIncludesParent = row.Flag("sd_includes_parent") ?? false,
        };
    }

    private static string? Objection(Unit unit, Pollutant pollutant)
    {
        if (
            unit.CountedAs is { } counted
            && counted != pollutant
            && !(pollutant.Name == "NOx" && counted.Name is "NO" or "NO2")
        )
            return $"{Wording.Quote(unit.Text)} is a mass of {counted}, but the pollutant is {pollutant}. Convert the value to a mass of {pollutant}.";
        if (unit.Parent == pollutant)
            return $"{pollutant} cannot be a share of itself. Give it per amount of fuel.";
        return
            (unit.Of == Measure.Mass && unit.Per != Measure.None)
            || (unit.Of == Measure.None && unit.Parent is not null)
            ? null
            : $"{Wording.Quote(unit.Text)} is not the unit of a factor. Write a mass per amount, such as g/kg or g/GJ, or a share, such as % PM2.5.";
    }

    /// <summary>The basis column says what a plain "per kg" is a kilogram of.</summary>
    private static Measure Basis(Row row, Measure per)
    {
        string text = row.Text("basis"),
            id = Folding.Id(text.Replace(",", " ", StringComparison.Ordinal));
        string? of = id is "energy" or "share" ? "" : UnitWords.Substance(id);
        if (of is null)
            row.Error(
                "basis",
                $"{Wording.Quote(text)} is not a known basis. {Wording.Suggest(text, ["as-received", "dry", "daf", "fuel", "energy", "brick", "clay", "charcoal", "product"])}"
            );
        else if (
            of.Length > 0
            && per.Dimension == Dimension.Mass
            && per.Of.Length > 0
            && per.Of != of
            && of != "product"
        )
            row.Error("basis", $"The basis is {text}, but the unit is per {per}. Correct one of the two.");
        return of is not null && per == Measure.Mass ? per with { Of = of } : per;
    }
}
