using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Sources.Steps;

/// <summary>Reads the table of a split, a scale or a control.</summary>
internal static class StepTable
{
    private static readonly string[] Optional =
    [
        .. RowFields.KeyColumns,
        "to_fuel",
        "to_technology",
        "unit",
        "fuel_use",
        "equal",
        "source",
        .. RowFields.SpreadColumns,
    ];
    private static readonly TableKind Controls = new(
        "control",
        ["efficiency"],
        [.. RowFields.KeyColumns, "pollutant", "reach"]
    );

    public static IStep Read(StepSettings settings, TableReader tables, KeyReader keys, Pollutants pollutants)
    {
        if (settings.Kind == "control")
            return new ControlStep(
                [.. tables.Read(settings.Table, Controls).Select(row => Control(row, keys, pollutants))],
                keys.GroupsOf,
                tables.Problems
            );
        var kind = Enum.Parse<StepKind>(settings.Kind, ignoreCase: true);
        var table = new TableKind(settings.Kind, [kind == StepKind.Split ? "share" : "value"], Optional);
        List<StepRow> rows = [.. tables.Read(settings.Table, table).Select(row => Read(row, kind, keys))];
        if (rows.Count == 0)
            tables.Problems.Warn(
                new Origin(settings.Table.File),
                "The table has no rows, so this step changes nothing."
            );
        return new AmountStep(kind, rows, keys.GroupsOf, tables.Problems);
    }

    private static ControlRow Control(Row row, KeyReader keys, Pollutants pollutants)
    {
        var (efficiency, reach, name) = (
            row.NeededNumber("efficiency") ?? 0,
            row.Number("reach") ?? 1,
            row.Text("pollutant")
        );
        if (efficiency > 1 || reach > 1)
            row.Error(
                efficiency > 1 ? "efficiency" : "reach",
                "This must be a fraction from 0 to 1. Write a percentage with its % sign."
            );
        if (name.Length > 0 && pollutants.Find(name) is null)
            row.Error(
                "pollutant",
                $"{Wording.Quote(name)} is not a known pollutant, and no factor names it. Correct it, or leave it blank for all."
            );
        return new ControlRow(
            keys.Pattern(row),
            name.Length > 0 ? pollutants[name] : null,
            efficiency,
            reach,
            row.Origin
        );
    }

    private static StepRow Read(Row row, StepKind kind, KeyReader keys)
    {
        var value = kind == StepKind.Split ? row.NeededNumber("share") ?? Figure.NotEstimated : row.Figure("value");
        var (toFuel, toTechnology) = (keys.Name(row.Text("to_fuel")), keys.Name(row.Text("to_technology")));
        if (kind == StepKind.Split && toFuel.IsNone && toTechnology.IsNone)
            row.Error(
                "share",
                "A share must go somewhere. Give to_fuel or to_technology; to keep a part as it is, name its own fuel."
            );

        var unit = row.Unit("unit") ?? Unit.One;
        if (!unit.IsPureNumber && (kind == StepKind.Split || unit.Per == Measure.None || unit.Parent is not null))
        {
            row.Error(
                "unit",
                kind == StepKind.Split
                    ? "A share has no unit, or is in %."
                    : "A scale has no unit, is in %, or is one amount per another, such as t/t or kg/person."
            );
            unit = Unit.One;
        }
        string equal = Folding.Id(row.Text("equal"));
        if (equal is not ("" or "energy") || (equal.Length > 0 && unit.Per != Measure.None))
            row.Error(
                "equal",
                "Write energy for a change of fuel at equal energy, in a row whose value has no unit; or leave it blank to keep the amount as it is counted."
            );
        return new StepRow(
            keys.Pattern(row),
            value.Notation == Notation.BDL ? Figure.NotEstimated : value,
            unit,
            toFuel,
            toTechnology,
            row.Origin
        )
        {
            FuelUse = row.Number("fuel_use") ?? 1,
            KeepsEnergy = equal == "energy",
            Spread = row.Spread(value),
            Citation = row.Text("source"),
        };
    }
}
