using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Measurement;

/// <summary>Reads the column at, such as "20 C 101.325 kPa", of a row whose unit holds a gas volume.</summary>
internal sealed partial class GasStateReader(MeasuredUnitParser units)
{
    /// <summary>Null if the state is missing or wrong, which has then been reported.</summary>
    public GasState? Read(Row row)
    {
        if (Parse(row.Text("at")) is not { } state)
        {
            row.Error(
                "at",
                $"A value in {row.Text("unit")} needs the temperature and pressure of its gas volume. "
                    + "Write them in the column at, as in 20 C 101.325 kPa or 298.15 K 760 mmHg."
            );
            return null;
        }

        if (state.IsPlausible)
            return state;

        row.Error("at", $"No gas is sampled at {state}. Check the units, and give the absolute pressure.");
        return null;
    }

    private GasState? Parse(string text)
    {
        var match = TemperatureAndPressure().Match(Folding.Plain(text));
        if (!match.Success)
            return null;

        var parts = match.Groups;
        double? temperature = InBaseUnit(parts[1].Value, parts[2].Value, "temperature");
        double? pressure = InBaseUnit(parts[3].Value, parts[4].Value, "pressure");
        return temperature is { } kelvin && pressure is { } pascal ? new GasState(kelvin, pascal) : null;
    }

    private double? InBaseUnit(string number, string unitText, string dimensions)
    {
        if (units.Parse(unitText) is not { } unit || unit.Dimensions != dimensions)
            return null;

        return (double.Parse(number, CultureInfo.InvariantCulture) * unit.Scale) + unit.Offset;
    }

    /// <summary>Its groups are the temperature, its unit, the pressure and its unit.</summary>
    [GeneratedRegex(
        @"^(-?[0-9]{1,6}(?:\.[0-9]+)?) ?°? ?([CKF])(?:[ ,;/]+|\s+and\s+)([0-9]{1,7}(?:\.[0-9]+)?) ?([A-Za-z]+)$"
    )]
    private static partial Regex TemperatureAndPressure();
}
