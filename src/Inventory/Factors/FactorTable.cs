using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Factors;

/// <summary>Reads factors, the user's and the library's alike.</summary>
internal static class FactorTable
{
    private static readonly string[] Remarks = ["method", "rating", "country", "source", "note"];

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
            .. Remarks,
            "use",
            "sd_includes_parent",
        ]
    )
    {
        TakesYears = true,
        WhenUnused = "No source has their keys after the steps. Check the spelling, or write no in a column `use`.",
    };

    /// <summary>The outputs have a column for each pollutant beside these.</summary>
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

    private static readonly string[] Bases =
    [
        "as-received",
        "dry",
        "daf",
        "fuel",
        "energy",
        "brick",
        "clay",
        "charcoal",
        "product",
    ];

    public static List<Factor> Read(IEnumerable<Row> rows, string set, KeyReader keys, Pollutants pollutants) =>
        [.. rows.Select(row => Read(row, set, keys, pollutants)).OfType<Factor>()];

    private static Factor? Read(Row row, string set, KeyReader keys, Pollutants pollutants)
    {
        string name = row.Needed("pollutant");
        if (name.Length == 0)
            return null;
        if (GridColumns.Contains(Folding.Id(name)))
        {
            row.Error(
                "pollutant",
                $"{Wording.Quote(name)} is the name of a column in the outputs. Give the pollutant another name."
            );
        }

        var pollutant = pollutants[name];
        var value = row.Figure("value");
        var unit = UnitOf(row, pollutant, value);
        var usable = unit is null ? Figure.NotEstimated : value;
        return new Factor(keys.Pattern(row), pollutant, usable, unit ?? Unit.One, row.Origin)
        {
            Row = row.Id,
            Set = set,
            PublishedAs = PublishedName(name, pollutant, unit),
            Per = OnStatedBasis(row, unit?.Per ?? Measure.None),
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

    /// <summary>Either the pollutant's column or the unit may say that NOx is counted as a mass of NO.</summary>
    private static string PublishedName(string written, Pollutant pollutant, Unit? unit)
    {
        bool nameSaysAsNo = Pollutants.ScaleOf(written) != 1;
        bool unitSaysAsNo = pollutant.Name == "NOx" && unit?.CountedAs?.Name == "NO";
        return nameSaysAsNo || unitSaysAsNo ? "NOx as NO" : pollutant.Name;
    }

    /// <summary>Null if it is wrong, which has then been reported.</summary>
    private static Unit? UnitOf(Row row, Pollutant pollutant, Figure value)
    {
        var unit = row.Unit();
        if (unit is null || !value.IsNumber || Objection(unit, pollutant) is not { } objection)
            return unit;

        row.Error("unit", objection);
        return null;
    }

    private static string? Objection(Unit unit, Pollutant pollutant)
    {
        string quoted = Wording.Quote(unit.Text);
        if (unit.CountedAs is { } counted && !MayBeCountedAs(pollutant, counted))
        {
            return $"{quoted} is a mass of {counted}, but the pollutant is {pollutant}. "
                + $"Convert the value to a mass of {pollutant}.";
        }
        if (unit.Parent == pollutant)
            return $"{pollutant} cannot be a share of itself. Give it per amount of fuel.";

        bool isMassPerAmount = unit.Of == Measure.Mass && unit.Per != Measure.None;
        bool isShare = unit.Of == Measure.None && unit.Parent is not null;
        if (isMassPerAmount || isShare)
            return null;

        return $"{quoted} is not the unit of a factor. "
            + "Write a mass per amount, such as g/kg or g/GJ, or a share, such as % PM2.5.";
    }

    private static bool MayBeCountedAs(Pollutant pollutant, Pollutant counted) =>
        counted == pollutant || (pollutant.Name == "NOx" && counted.Name is "NO" or "NO2");

    /// <summary>The basis column says what a plain "per kg" is a kilogram of.</summary>
    private static Measure OnStatedBasis(Row row, Measure per)
    {
        string text = row.Text("basis");
        string id = Folding.Id(text.Replace(',', ' '));
        string? substance = id is "energy" or "share" ? "" : UnitWords.Substance(id);
        if (substance is null)
        {
            row.Error("basis", $"{Wording.Quote(text)} is not a known basis. {Wording.Suggest(text, Bases)}");
            return per;
        }

        bool unitNamesSubstance = per.Dimension == Dimension.Mass && per.Of.Length > 0;
        bool basisNamesSubstance = substance is not ("" or "product");
        if (unitNamesSubstance && basisNamesSubstance && substance != per.Of)
            row.Error("basis", $"The basis is {text}, but the unit is per {per}. Correct one of the two.");

        return per == Measure.Mass ? per with { Of = substance } : per;
    }
}
