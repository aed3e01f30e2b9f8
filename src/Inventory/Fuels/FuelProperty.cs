using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Fuels;

/// <summary>A property of a fuel or a process, such as a calorific value or the energy for a kg of brick.</summary>
internal sealed record FuelProperty(Key Pattern, string Property, double Value, Unit Unit, Origin Origin) : IRule
{
    public RowId Row { get; init; }

    /// <summary>
    /// The rows that it was interpolated between, with what each adds to its value. Empty for a row as read.
    /// </summary>
    public IReadOnlyList<Part<FuelProperty>> Parts { get; init; } = [];

    public Spread? Spread { get; init; }

    public string Citation { get; init; } = "";

    public double InBaseUnits => Value * Unit.Scale;

    /// <summary>Its own, or the two that it was interpolated between.</summary>
    public IEnumerable<RowId> Rows => Parts.Count == 0 ? [Row] : Parts.Select(part => part.Row.Row);

    public bool LinksProductToFuel => Property is "specific-energy" or "specific-fuel";

    /// <summary>Null for a property that converts nothing.</summary>
    public MeasureRatio? Converts =>
        Property switch
        {
            "moisture" => new(Measure.Mass, Measure.Dry, 1 - InBaseUnits),
            "ash" => new(Measure.Dry, Measure.DryAshFree, 1 - InBaseUnits),
            "carbon" or "sulfur" or "mce" => null,
            _ => new(Unit.Per, Unit.Of, InBaseUnits),
        };

    private string Note { get; init; } = "";

    /// <summary>A step's saving of fuel, as a link in a conversion. It is taken as exact.</summary>
    public static FuelProperty OfFuelUse(double ratio, Origin origin) =>
        new(Key.Any, "fuel_use", ratio, Unit.One, origin) { Spread = new Spread(Sd: 0) };

    public static FuelProperty Interpolate(Between<FuelProperty> years, ProblemList problems)
    {
        var (before, after, _) = years;
        bool areAlike =
            before.Unit.IsPureNumber || (before.Unit.Of == after.Unit.Of && before.Unit.Per == after.Unit.Per);
        if (!areAlike)
            years.RefuseUnlike("their kind of unit", problems);

        Part<FuelProperty>[] parts =
        [
            new(before, (1 - years.Progress) * before.Value),
            new(after, years.Progress * after.InBaseUnits / before.Unit.Scale),
        ];
        return new FuelProperty(
            years.Pattern,
            before.Property,
            parts.Sum(part => part.Amount),
            before.Unit,
            before.Origin
        )
        {
            Parts = parts,
            Citation = before.Citation,
            Note = years.Note,
        };
    }

    public override string ToString()
    {
        string value = FormattableString.Invariant($"{Property} {Value} {Unit}").TrimEnd();
        return $"{value} ({Wording.Joined(", ", $"{Origin}", Note)})";
    }
}
