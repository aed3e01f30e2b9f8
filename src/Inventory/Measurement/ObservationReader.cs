using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Measurement;

/// <summary>Reads one row of a measurement table into base units. No unit and no gas state is ever assumed.</summary>
internal sealed class ObservationReader
{
    private readonly Method _method;
    private readonly Dictionary<string, Quantity> _quantities;
    private readonly MeasuredUnitParser _units;
    private readonly GasStateReader _gasStates;
    private readonly SubjectReader _subjects;

    public ObservationReader(Method method, Pollutants pollutants, UnitParser units)
    {
        _method = method;
        _quantities = method.Quantities.ToDictionary(quantity => quantity.Name);
        _units = new MeasuredUnitParser(units);
        _gasStates = new GasStateReader(_units);
        _subjects = new SubjectReader(pollutants);
    }

    /// <summary>Null if the row is wrong, which has then been reported.</summary>
    public Observation? Read(Row row)
    {
        if (ReadQuantity(row) is not { } quantity)
            return null;
        if (ReadUnit(row, quantity) is not { } unit)
            return null;
        if (ReadValue(row, quantity, unit) is not { } value)
            return null;

        var observation = value with
        {
            Parent = unit.Parent,
            Reading = Name.Of(row.Text("reading")),
            Technique = row.Text("method"),
            Citation = row.Text("source"),
            Country = row.Text("country"),
            Note = row.Text("note"),
        };
        return _subjects.WithSubject(observation, row, unit);
    }

    private Quantity? ReadQuantity(Row row)
    {
        string text = row.Needed("quantity");
        if (text.Length == 0)
            return null;

        string id = Folding.Id(text);
        if (_quantities.TryGetValue(id, out var quantity))
            return quantity;

        var owners = Method.All.Where(method => method.Own.Any(own => own.Name == id)).ToList();
        string remedy =
            owners.Count > 0
                ? $"It belongs to {Wording.List(owners.Select(m => m.Name))}: check the method, or remove the row."
                : Wording.Suggest(id, _quantities.Keys);
        row.Error("quantity", $"{Wording.Quote(text)} is not a quantity of the method {_method.Name}. {remedy}");
        return null;
    }

    private MeasuredUnit? ReadUnit(Row row, Quantity quantity)
    {
        string text = row.Text("unit");
        if (_units.Parse(text) is { } unit && quantity.Fits(unit))
            return unit;

        string cause = text.Length == 0 ? "The unit is blank" : $"{Wording.Quote(text)} is not a unit of {quantity}";
        row.Error("unit", $"{cause}. Use a unit such as {quantity.Examples}.");
        return null;
    }

    /// <summary>The value and its sd in base units, and how they were given.</summary>
    private Observation? ReadValue(Row row, Quantity quantity, MeasuredUnit unit)
    {
        bool belowDetection = quantity.IsOfSpecies && quantity.MayBeZero && Folding.Id(row.Text("value")) == "bdl";
        bool signed = quantity.MayBeNegative || unit.Offset != 0;
        double? written = belowDetection ? 0 : row.NeededNumber("value", signed: signed);
        if (written is not { } number)
            return null;

        var state = unit.HasVolume ? _gasStates.Read(row) : null;
        if (unit.HasVolume && state is null)
            return null;

        double scale = ScaleOf(row, quantity, unit, state);
        double value = (number * scale) + unit.Offset;
        if (quantity.ObjectionTo(value) is { } objection)
        {
            row.Error("value", objection);
            return null;
        }

        double sd = belowDetection ? 0 : (row.Number("sd") ?? 0) * scale;
        return new Observation(quantity, Estimate.Of(value, sd), row.Origin)
        {
            ByMoles = quantity.IsOfSpecies && unit.IsMolar,
            BelowDetection = belowDetection,
            At = state,
        };
    }

    /// <summary>To base units, with gas volumes as moles, and a mass of "NOx as NO" counted as NO2.</summary>
    private static double ScaleOf(Row row, Quantity quantity, MeasuredUnit unit, GasState? state)
    {
        double scale = state is { } gas ? unit.Scale * unit.VolumeToMoles(gas) : unit.Scale;
        if (!quantity.IsAmountOfSpecies || unit.IsMolar)
            return scale;

        string species = row.Text("species");
        return scale * Pollutants.ScaleOf(quantity.Subject == Subject.Pair ? species.Split('/')[0] : species);
    }
}
