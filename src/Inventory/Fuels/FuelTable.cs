using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Fuels;

/// <summary>Reads the properties of fuels and processes.</summary>
internal static class FuelTable
{
    public static readonly TableKind Kind = new(
        "fuels",
        ["fuel", "property", "value", "unit"],
        ["region", "year", "sector", "technology", "source", .. RowFields.SpreadColumns]
    )
    {
        TakesYears = true,
        WhenUnused = "No source has their keys. Check the spelling, or remove them.",
    };

    private static readonly Measure BrickMass = new(Dimension.Mass, "brick");
    private static readonly Measure ClayMass = new(Dimension.Mass, "clay");
    private static readonly Measure Bricks = new(Dimension.Count, "brick");
    private static readonly Measure Kilns = new(Dimension.Count, "kiln");
    private static readonly FittingUnits Fraction = new("%", unit => unit.IsPureNumber);

    private static readonly Dictionary<string, FittingUnits> Properties = new()
    {
        ["ncv"] = new("MJ/kg", unit => unit.Of == Measure.Energy && unit.Per.IsFuel && unit.Per != Measure.Energy),
        ["moisture"] = Fraction,
        ["ash"] = Fraction,
        ["carbon"] = Fraction,
        ["sulfur"] = Fraction,
        ["density"] = new("kg/m3", unit => unit.Of.IsFuelMass && unit.Per.Dimension == Dimension.Volume),
        ["mce"] = Fraction,
        ["specific-energy"] = new("MJ/kg brick", unit => unit.Of == Measure.Energy && IsProduct(unit.Per)),
        ["specific-fuel"] = new("kg/kg brick", unit => unit.Of.IsFuelMass && IsProduct(unit.Per)),
        ["brick-mass"] = new("kg brick/brick", unit => unit.Of == BrickMass && unit.Per == Bricks),
        ["clay-use"] = new("kg clay/kg brick", unit => unit.Of == ClayMass && unit.Per.Of == "brick"),
        ["output"] = new("bricks/kiln-year", unit => IsProduct(unit.Of) && unit.Of.Of != "kiln" && unit.Per == Kilns),
    };

    public static List<FuelProperty> Read(IEnumerable<Row> rows, KeyReader keys) =>
        [.. rows.Select(row => Read(row, keys)).OfType<FuelProperty>()];

    private static bool IsProduct(Measure measure) => measure != Measure.None && !measure.IsFuel;

    private static FuelProperty? Read(Row row, KeyReader keys)
    {
        string text = row.Text("property");
        string name = UsualName(text);
        if (!Properties.TryGetValue(name, out var units))
            row.Error(
                "property",
                $"{Wording.Quote(text)} is not a known property. {Wording.Suggest(name, Properties.Keys)}"
            );

        double? number = row.NeededNumber("value");
        var unit = row.Unit();
        if (number is not { } value || unit is null || units is null)
            return null;

        if (!units.Fits(unit))
        {
            row.Error("unit", $"{Wording.Quote(unit.Text)} does not fit {name}. Use a unit such as {units.Example}.");
            return null;
        }
        if (Objection(name, value, unit) is { } objection)
        {
            row.Error("value", objection);
            return null;
        }

        return new FuelProperty(keys.Pattern(row), name, value, unit, row.Origin)
        {
            Row = row.Id,
            Spread = row.Spread(value),
            Citation = row.Text("source"),
        };
    }

    private static string UsualName(string text) =>
        Folding.Id(text) switch
        {
            "sulphur" => "sulfur",
            "lhv" or "net-calorific-value" => "ncv",
            var id => id,
        };

    private static string? Objection(string name, double value, Unit unit)
    {
        if (!unit.IsPureNumber)
            return value == 0 ? $"The {name} cannot be zero. Correct it, or remove the row." : null;

        double fraction = value * unit.Scale;
        bool leavesNoFuel = fraction == 1 && (name is "moisture" or "ash");
        return fraction > 1 || leavesNoFuel
            ? $"The {name} must be less than the whole. Write a fraction, or put % in the unit column."
            : null;
    }

    private sealed record FittingUnits(string Example, Func<Unit, bool> Fits);
}
