using Inventory.Factors;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Ledger;

/// <summary>A mass that someone else compiled and gridded. It enters the ledger as an activity in kg with a rate of 1, and passes no step.</summary>
internal sealed class GivenEmission(
    Name sector,
    Pollutant pollutant,
    double kg,
    Origin origin,
    string label,
    string citation
)
{
    /// <summary>It belongs to none of our regions, and stands under this name in the totals.</summary>
    public static Name Region { get; } = Name.Exact("(gridded)");

    public Pollutant Pollutant => pollutant;

    public override string ToString() => $"{label} for {pollutant}";

    public LedgerEntry EntryFor(int year, IReadOnlyList<Pollutant> pollutants) =>
        new(
            Source.Of(
                new Activity(
                    new Key(Region, year, sector, Name.Of("all"), Name.None),
                    kg,
                    new Unit("kg", 1, Measure.Mass, Measure.None),
                    origin
                )
                {
                    Given = this,
                    Citation = citation,
                }
            ),
            [.. pollutants.Select(p => new Rate(p, p == pollutant ? 1 : Figure.NotEstimated))]
        );
}
