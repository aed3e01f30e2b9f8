using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Measurement;

/// <summary>Reads what a measured value is of: a species, a pair of them, a product, or the fuel on a basis.</summary>
internal sealed class SubjectReader(Pollutants pollutants)
{
    /// <summary>Null if the row is wrong, which has then been reported.</summary>
    public Observation? WithSubject(Observation observation, Row row, MeasuredUnit unit) =>
        observation.Quantity.Subject switch
        {
            Subject.Species => WithSpecies(observation, row),
            Subject.Pair => WithPair(observation, row),
            _ when row.Text("species").Length > 0 => RefuseSpecies(row, observation.Quantity),
            Subject.Product => WithProduct(observation, row, unit.Material),
            Subject.Fuel => WithBasis(observation, row, inUnit: unit.Material.Of ?? ""),
            _ => observation,
        };

    private Observation? WithSpecies(Observation observation, Row row)
    {
        string species = row.Needed("species");
        return species.Length == 0 ? null : observation with { Species = pollutants[species] };
    }

    private Observation? WithPair(Observation observation, Row row)
    {
        string pair = row.Text("species");
        int bar = pair.LastIndexOf('/');
        if (bar <= 0 || bar == pair.Length - 1)
            return Refuse(row, "species", "A ratio is of two species. Write them as in CH4/CO or CO/CO2.");

        var species = pollutants[pair[..bar].Trim()];
        var parent = pollutants[pair[(bar + 1)..].Trim()];
        return observation with { Species = species, Parent = parent };
    }

    private static Observation? WithProduct(Observation observation, Row row, Measure product)
    {
        bool countsOtherThanBricks = product.Dimension == Dimension.Count && product.Of != "brick";
        if (IsFuelBasis(product.Of) || countsOtherThanBricks)
            return Refuse(row, "unit", $"The unit must name the product, as in {observation.Quantity.Examples}.");

        return observation with
        {
            Measure = product,
        };
    }

    /// <summary>The basis may stand in its column, in the unit, or in both if they agree.</summary>
    private static Observation? WithBasis(Observation observation, Row row, string inUnit)
    {
        var quantity = observation.Quantity;
        string inColumn = row.Text("basis");
        if (inColumn.Length == 0 && inUnit.Length == 0 && quantity == Quantity.Carbon)
        {
            return Refuse(
                row,
                "basis",
                "The basis of the carbon becomes that of the factors. Write as-received, dry or daf."
            );
        }

        string? basis = inColumn.Length == 0 ? inUnit : UnitWords.Substance(inColumn);
        bool unitDisagrees = inUnit.Length > 0 && inUnit != basis;
        if (basis is null || !IsFuelBasis(basis) || unitDisagrees)
        {
            return Refuse(
                row,
                "basis",
                $"The {quantity} is for the fuel as-received, dry or daf. Name one of these, and no other in the unit."
            );
        }

        return observation with
        {
            Measure = new Measure(Dimension.Mass, basis),
        };
    }

    private static bool IsFuelBasis(string substance) => substance is "" or "dry" or "daf";

    private static Observation? RefuseSpecies(Row row, Quantity quantity) =>
        Refuse(
            row,
            "species",
            $"The {quantity} holds for the whole test. "
                + $"Leave the species blank, and give a filter that has its own {quantity} a test of its own."
        );

    private static Observation? Refuse(Row row, string column, string message)
    {
        row.Error(column, message);
        return null;
    }
}
