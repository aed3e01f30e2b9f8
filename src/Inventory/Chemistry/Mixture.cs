using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>
/// The species of one source, as they are worked out. Each amount is kept under the pollutant that it came from,
/// because every pollutant of a gridded inventory has a map of its own.
/// </summary>
internal sealed class Mixture(Mechanism mechanism)
{
    public const string NoSpecies = "the mechanism has no species for it.";

    /// <summary>A profile that falls short of 1 by no more than this is whole.</summary>
    private const double Noise = 1e-9;

    public Mechanism Mechanism => mechanism;

    public List<SpeciesAmount> Amounts { get; } = [];

    public List<LeftoverMass> Leftovers { get; } = [];

    /// <summary>Adds moles or grams of a species, and of the tracers that copy it.</summary>
    public void Add(Pollutant from, int species, double amount)
    {
        Amounts.Add(new SpeciesAmount(from, species, amount));
        foreach (var copy in mechanism.Copies.Where(copy => copy.Original == species))
            Amounts.Add(new SpeciesAmount(from, copy.Tracer, amount * copy.Factor));
    }

    /// <summary>Adds grams of a compound or a part to the species that it yields, tracers among them.</summary>
    /// <returns>False if it yields none but tracers, so that its mass has still to be placed.</returns>
    public bool TryAdd(Pollutant from, Pollutant what, double grams)
    {
        foreach (var (index, factor) in mechanism.Yields[what])
        {
            var species = mechanism.Species[index];
            double gramsPerUnit = species.IsGas ? what.MolarMass ?? species.MolarMass : 1;
            Add(from, index, grams * factor / gramsPerUnit);
        }
        return mechanism.Takes(what);
    }

    public void AddOrLeave(Pollutant pollutant, double grams)
    {
        if (!TryAdd(pollutant, pollutant, grams))
            Leave(pollutant, grams, NoSpecies);
    }

    /// <summary>Lists mass that does not reach the model.</summary>
    public void Leave(Pollutant pollutant, double grams, string reason) =>
        List(new Leftover(pollutant, reason, IsCounted: false), grams);

    /// <summary>Lists mass that reaches the model within another pollutant.</summary>
    public void LeaveCounted(Pollutant pollutant, double grams, string reason) =>
        List(new Leftover(pollutant, reason, IsCounted: true), grams);

    /// <summary>Lists the part of so many grams that a profile does not name.</summary>
    public void LeaveUnassigned(Pollutant pollutant, double grams, SpeciesProfile profile)
    {
        double unassigned = 1 - profile.SumOfShares(mechanism);
        if (unassigned > Noise)
            Leave(pollutant, grams * unassigned, "the shares of its profile add up to less than 1.");
    }

    private void List(Leftover leftover, double grams)
    {
        if (grams > 0)
            Leftovers.Add(new LeftoverMass(leftover, grams));
    }
}
