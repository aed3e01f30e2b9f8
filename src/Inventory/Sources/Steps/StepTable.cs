using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Sources.Steps;

/// <summary>Reads the table of a split, a scale or a control.</summary>
internal sealed class StepTable(TableReader tables, KeyReader keys, Pollutants pollutants)
{
    private static readonly string[] Optional =
    [
        .. RowFields.KeyColumns,
        "to_fuel",
        "to_technology",
        "unit",
        "fuel_use",
        "equal",
        "controls",
        "source",
        .. RowFields.SpreadColumns,
    ];

    private static readonly TableKind Splits = new("split", ["share"], Optional) { TakesYears = true };
    private static readonly TableKind Scales = new("scale", ["value"], Optional) { TakesYears = true };
    private static readonly TableKind Controls = new(
        "control",
        ["efficiency"],
        [.. RowFields.KeyColumns, "pollutant", "reach"]
    )
    {
        TakesYears = true,
    };

    public IStep Read(StepSettings settings) =>
        settings.Kind switch
        {
            "split" => ReadAmounts(settings.Table, Splits, StepKind.Split),
            "scale" => ReadAmounts(settings.Table, Scales, StepKind.Scale),
            _ => ReadControls(settings.Table),
        };

    private ControlStep ReadControls(TableSpec spec)
    {
        var rows = tables.Read(spec, Controls).Select(ReadControl).ToList();
        WarnIfEmpty(spec, rows.Count);
        return new ControlStep(rows, spec.Years, keys.GroupsOf, tables.Problems);
    }

    private AmountStep ReadAmounts(TableSpec spec, TableKind table, StepKind kind)
    {
        var rows = tables.Read(spec, table).Select(row => ReadAmount(row, kind)).ToList();
        WarnIfEmpty(spec, rows.Count);
        return new AmountStep(kind, rows, spec.Years, keys.GroupsOf, tables.Problems);
    }

    private void WarnIfEmpty(TableSpec spec, int rows)
    {
        if (rows == 0)
        {
            tables.Problems.Warn(
                WarningCode.UnusedEntry,
                new Origin(spec.File),
                "The table has no rows, so this step changes nothing."
            );
        }
    }

    private ControlRow ReadControl(Row row)
    {
        double efficiency = row.NeededNumber("efficiency") ?? 0;
        double reach = row.Number("reach") ?? 1;
        string name = row.Text("pollutant");
        if (efficiency > 1 || reach > 1)
        {
            string column = efficiency > 1 ? "efficiency" : "reach";
            row.Error(column, "This must be a fraction from 0 to 1. Write a percentage with its % sign.");
        }
        if (name.Length > 0 && pollutants.Find(name) is null)
        {
            row.Error(
                "pollutant",
                $"{Wording.Quote(name)} is not a known pollutant, and no factor names it. "
                    + "Correct it, or leave it blank for all."
            );
        }

        var pollutant = name.Length > 0 ? pollutants[name] : null;
        return new ControlRow(keys.Pattern(row), pollutant, efficiency, reach, row.Origin) { Rows = [row.Id] };
    }

    private StepRow ReadAmount(Row row, StepKind kind)
    {
        var stated = kind == StepKind.Split ? row.NeededNumber("share") ?? Figure.NotEstimated : row.Figure("value");
        var value = stated.Notation == Notation.BDL ? Figure.NotEstimated : stated;

        var toFuel = keys.Name(row.Text("to_fuel"));
        var toTechnology = keys.Name(row.Text("to_technology"));
        if (kind == StepKind.Split && toFuel.IsNone && toTechnology.IsNone)
        {
            row.Error(
                "share",
                "A share must go somewhere. Give to_fuel or to_technology; to keep a part as it is, name its own fuel."
            );
        }

        var unit = UnitOf(row, kind);
        bool keepsEnergy = KeepsEnergy(row, unit);
        return new StepRow(keys.Pattern(row), value, unit, toFuel, toTechnology, row.Origin)
        {
            Row = row.Id,
            KeepsControls = KeepsControls(row),
            FuelUse = row.Number("fuel_use") ?? 1,
            KeepsEnergy = keepsEnergy,
            Spread = row.Spread(value),
            Citation = row.Text("source"),
        };
    }

    private static Unit UnitOf(Row row, StepKind kind)
    {
        var unit = row.Unit() ?? Unit.One;
        bool isRatioOfAmounts = unit.Per != Measure.None && unit.Parent is null;
        if (unit.IsPureNumber || (kind == StepKind.Scale && isRatioOfAmounts))
            return unit;

        string allowed =
            kind == StepKind.Split
                ? "A share has no unit, or is in %."
                : "A scale has no unit, is in %, or is one amount per another, such as t/t or kg/person.";
        row.Error("unit", allowed);
        return Unit.One;
    }

    private static bool? KeepsControls(Row row)
    {
        string word = Folding.Id(row.Text("controls"));
        if (word is not ("" or "keep" or "drop"))
            row.Error("controls", "Write keep or drop, to say whether earlier controls go on after this row.");

        return word.Length == 0 ? null : word == "keep";
    }

    private static bool KeepsEnergy(Row row, Unit unit)
    {
        string equal = Folding.Id(row.Text("equal"));
        if (equal.Length > 0 && (equal != "energy" || unit.Per != Measure.None))
        {
            row.Error(
                "equal",
                "Write energy for a change of fuel at equal energy, in a row whose value has no unit; "
                    + "or leave it blank to keep the amount as it is counted."
            );
        }
        return equal == "energy";
    }
}
