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
    );

    private static readonly Dictionary<string, (string Example, Func<Unit, bool> Fits)> Properties = new()
    {
        ["ncv"] = ("MJ/kg", u => u.Of == Measure.Energy && u.Per.IsFuel && u.Per != Measure.Energy),
        ["moisture"] = ("%", u => u.IsPureNumber),
        ["ash"] = ("%", u => u.IsPureNumber),
        ["carbon"] = ("%", u => u.IsPureNumber),
        ["sulfur"] = ("%", u => u.IsPureNumber),
        ["density"] = ("kg/m3", u => u.Of.IsFuelMass && u.Per.Dimension == Dimension.Volume),
        ["mce"] = ("%", u => u.IsPureNumber),
        ["specific-energy"] = ("MJ/kg brick", u => u.Of == Measure.Energy && IsProduct(u.Per)),
        ["specific-fuel"] = ("kg/kg brick", u => u.Of.IsFuelMass && IsProduct(u.Per)),
        ["brick-mass"] = ("kg brick/brick", u =>
            u.Of == new Measure(Dimension.Mass, "brick") && u.Per == new Measure(Dimension.Count, "brick")
        ),
        ["clay-use"] = ("kg clay/kg brick", u => u.Of == new Measure(Dimension.Mass, "clay") && u.Per.Of == "brick"),
        ["output"] = ("bricks/kiln-year", u =>
            IsProduct(u.Of) && u.Of.Of != "kiln" && u.Per == new Measure(Dimension.Count, "kiln")
        ),
    };

    public static List<FuelProperty> Read(IEnumerable<Row> rows, KeyReader keys) =>
        [.. rows.Select(row => Read(row, keys)).OfType<FuelProperty>()];

    private static bool IsProduct(Measure measure) => measure != Measure.None && !measure.IsFuel;

    private static FuelProperty? Read(Row row, KeyReader keys)
    {
        string name = Folding.Id(row.Text("property")) switch
        {
            "sulphur" => "sulfur",
            "lhv" or "net-calorific-value" => "ncv",
            var id => id,
        };
        if (!Properties.TryGetValue(name, out var property))
            row.Error(
                "property",
                $"{Wording.Quote(row.Text("property"))} is not a known property. {Wording.Suggest(name, Properties.Keys)}"
            );
        if ((row.NeededNumber("value"), row.Unit("unit")) is not (double value, { } unit) || property.Fits is null)
            return null;

        if (!property.Fits(unit))
            row.Error(
                "unit",
                $"{Wording.Quote(unit.Text)} does not fit {name}. Use a unit such as {property.Example}."
            );
        else if (
            unit.IsPureNumber && (value * unit.Scale > 1 || (value * unit.Scale == 1 && name is "moisture" or "ash"))
        )
            row.Error(
                "value",
                $"The {name} must be less than the whole. Write a fraction, or put % in the unit column."
            );
        else if (!unit.IsPureNumber && value == 0)
            row.Error("value", $"The {name} cannot be zero. Correct it, or remove the row.");
        else
            return new FuelProperty(keys.Pattern(row), name, value, unit, row.Origin)
            {
                Spread = row.Spread(value),
                Citation = row.Text("source"),
            };
        return null;
    }
}
