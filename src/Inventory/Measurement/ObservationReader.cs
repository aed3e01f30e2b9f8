using System.Globalization;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Measurement;

/// <summary>Reads one row of a measurement table into base units. No unit and no gas state is ever assumed.</summary>
internal sealed partial class ObservationReader(Method method, Pollutants pollutants, UnitParser units)
{
    private readonly Dictionary<string, Quantity> _quantities = method.Quantities.ToDictionary(q => q.Name);
    private readonly Dictionary<string, MeasuredUnit?> _units = [];

    /// <summary>Null if the row is wrong, which has then been reported.</summary>
    public Observation? Read(Row row)
    {
        if (QuantityOf(row) is not { } quantity)
            return null;
        if (Unit(row.Text("unit")) is not { } unit || !quantity.Fits(unit))
            return Refuse(
                row,
                "unit",
                $"{(row.Text("unit").Length == 0 ? "The unit is blank" : $"{Wording.Quote(row.Text("unit"))} is not a unit of {quantity}")}. Use a unit such as {quantity.Examples}."
            );

        bool belowDetection =
            quantity is { Of: Subject.Species or Subject.Pair, MayBeZero: true }
            && Folding.Id(row.Text("value")) == "bdl";
        if (
            (belowDetection ? 0 : row.NeededNumber("value", signed: quantity.MayBeNegative || unit.Offset != 0))
            is not double number
        )
            return null;
        double scale = unit.Scale;
        GasState? state = null;
        if (unit.Shape.Contains("volume", StringComparison.Ordinal))
        {
            if ((state = State(row)) is not { MolesPerM3: var moles })
                return null;
            scale *= unit.Shape.StartsWith("volume", StringComparison.Ordinal) ? moles : 1 / moles;
        }
        bool byMoles =
            quantity.Of is Subject.Species or Subject.Pair
            && unit.Shape.Split('/')[0] is "moles" or "fraction" or "volume";
        if (
            !byMoles
            && quantity.Of is Subject.Species or Subject.Pair
            && quantity != Quantity.MolarMass
            && quantity != Quantity.CarbonAtoms
        )
            scale *= Pollutants.ScaleOf(
                quantity.Of == Subject.Pair ? row.Text("species").Split('/')[0] : row.Text("species")
            );

        double value = (number * scale) + unit.Offset;
        if (value <= 0 && !quantity.MayBeZero)
            return Refuse(row, "value", $"The {quantity} must be above zero. Correct it.");
        if (value >= quantity.Below)
            return Refuse(
                row,
                "value",
                double.IsFinite(value)
                    ? $"The {quantity} must be below {Wording.Number(quantity.Below * 100)}%. Check the value and its unit."
                    : "The value is too large. Correct it."
            );
        var observation = new Observation(
            quantity,
            Estimate.Of(value, belowDetection ? 0 : (row.Number("sd") ?? 0) * scale),
            row.Origin
        )
        {
            Parent = unit.Parent,
            Reading = Name.Of(row.Text("reading")),
            ByMoles = byMoles,
            BelowDetection = belowDetection,
            At = state,
            Technique = row.Text("method"),
            Citation = row.Text("source"),
            Country = row.Text("country"),
            Note = row.Text("note"),
        };
        return WithSubject(observation, row, unit);
    }

    private Quantity? QuantityOf(Row row)
    {
        string text = row.Needed("quantity"),
            id = Folding.Id(text);
        if (text.Length == 0 || _quantities.ContainsKey(id))
            return _quantities.GetValueOrDefault(id);
        var others = Method.All.Where(m => m.Own.Any(q => q.Name == id)).Select(m => m.Name).ToList();
        row.Error(
            "quantity",
            $"{Wording.Quote(text)} is not a quantity of the method {method.Name}. "
                + (
                    others.Count > 0
                        ? $"It belongs to {Wording.List(others)}: check the method, or remove the row."
                        : Wording.Suggest(id, _quantities.Keys)
                )
        );
        return null;
    }

    private Observation? WithSubject(Observation observation, Row row, MeasuredUnit unit)
    {
        var quantity = observation.Quantity;
        string species = row.Text("species");
        var measure = unit.Per.Dimension == Dimension.None ? unit.Of : unit.Per;
        switch (quantity.Of)
        {
            case Subject.Species:
                return row.Needed("species").Length == 0 ? null : observation with { Species = pollutants[species] };
            case Subject.Pair:
                return species.LastIndexOf('/') is > 0 and var bar && species[(bar + 1)..] is { Length: > 0 } parent
                    ? observation with
                    {
                        Species = pollutants[species[..bar].Trim()],
                        Parent = pollutants[parent.Trim()],
                    }
                    : Refuse(row, "species", "A ratio is of two species. Write them as in CH4/CO or CO/CO2.");
            case var _ when species.Length > 0:
                return Refuse(
                    row,
                    "species",
                    $"The {quantity} holds for the whole test. Leave the species blank, and give a filter that has its own {quantity} a test of its own."
                );
            case Subject.Product:
                return
                    measure.Of is "" or "dry" or "daf"
                    || (measure.Dimension == Dimension.Count && measure.Of != "brick")
                    ? Refuse(row, "unit", $"The unit must name the product, as in {quantity.Examples}.")
                    : observation with
                    {
                        Measure = measure,
                    };
            case Subject.Fuel:
                string text = row.Text("basis"),
                    inUnit = measure.Of ?? "";
                if (text.Length == 0 && inUnit.Length == 0 && quantity == Quantity.Carbon)
                    return Refuse(
                        row,
                        "basis",
                        "The basis of the carbon becomes that of the factors. Write as-received, dry or daf."
                    );
                string? basis = text.Length == 0 ? inUnit : UnitWords.Substance(text);
                return basis is "" or "dry" or "daf" && (inUnit.Length == 0 || inUnit == basis)
                    ? observation with
                    {
                        Measure = Measure.Mass with { Of = basis },
                    }
                    : Refuse(
                        row,
                        "basis",
                        $"The {quantity} is for the fuel as-received, dry or daf. Name one of these, and no other in the unit."
                    );
            default:
                return observation;
        }
    }

    private GasState? State(Row row)
    {
        double? Part(Match match, int group, string shape) =>
            Unit(match.Groups[group + 1].Value) is { } unit && unit.Shape == shape
                ? (double.Parse(match.Groups[group].Value, CultureInfo.InvariantCulture) * unit.Scale) + unit.Offset
                : null;

        var match = TemperatureAndPressure().Match(Folding.Plain(row.Text("at")));
        if (
            !match.Success
            || (Part(match, 1, "temperature"), Part(match, 3, "pressure")) is not (double kelvin, double pascal)
        )
            row.Error(
                "at",
                $"A value in {row.Text("unit")} needs the temperature and pressure of its gas volume. Write them in the column at, as in 20 C 101.325 kPa or 298.15 K 760 mmHg."
            );
        else if (new GasState(kelvin, pascal) is { IsPlausible: true } state)
            return state;
        else
            row.Error(
                "at",
                $"No gas is sampled at {new GasState(kelvin, pascal)}. Check the units, and give the absolute pressure."
            );
        return null;
    }

    private MeasuredUnit? Unit(string text) =>
        _units.TryGetValue(text, out var unit) ? unit : _units[text] = MeasuredUnit.Parse(text, units);

    private static Observation? Refuse(Row row, string column, string message)
    {
        row.Error(column, message);
        return null;
    }

    [GeneratedRegex(
        @"^(-?[0-9]{1,6}(?:\.[0-9]+)?) ?°? ?([CKF])(?:[ ,;/]+|\s+and\s+)([0-9]{1,7}(?:\.[0-9]+)?) ?([A-Za-z]+)$"
    )]
    private static partial Regex TemperatureAndPressure();
}
