using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>
/// A mass that someone else compiled and gridded. It enters the ledger as an activity in kg with a rate of 1,
/// and passes no step.
/// </summary>
internal sealed class GivenEmission
{
    private static readonly Unit Kilograms = new("kg", 1, Measure.Mass, Measure.None);

    public required Name Sector { get; init; }

    public required Pollutant Pollutant { get; init; }

    public required double Kg { get; init; }

    public required Origin Origin { get; init; }

    /// <summary>Tells it from every other of its sector, and finds it again in another run.</summary>
    public required string Identity { get; init; }

    /// <summary>Its file and variable, which others may share.</summary>
    public required string Label { get; init; }

    public required string Citation { get; init; }

    /// <summary>It belongs to none of our regions, and stands under this name in the totals.</summary>
    public static Name Region { get; } = Name.Exact("(gridded)");

    public Source AsSource(int year)
    {
        var key = new Key(Region, year, Sector, Name.Of("all"), Name.None);
        return Source.Of(new Activity(key, Kg, Kilograms, Origin) { Given = this, Citation = Citation });
    }

    public override string ToString() => $"{Label} for {Pollutant}";
}
