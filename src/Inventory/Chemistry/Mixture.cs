using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>
/// The species of one source, as they are worked out. Each amount is kept under the pollutant that it came from,
/// because every pollutant of a gridded inventory has a map of its own.
/// </summary>
internal sealed class Mixture(Mechanism mechanism)
{
    public const string NoSpecies = "the mechanism has no species for it.";

    public Mechanism Mechanism => mechanism;

    /// <summary>Moles of a gas, grams of a particle.</summary>
    public List<(Pollutant From, int Species, double Amount)> Amounts { get; } = [];

    public List<(Leftover What, double Grams)> Leftovers { get; } = [];

    public void Add(Pollutant from, int species, double amount)
    {
        Amounts.Add((from, species, amount));
        foreach (var (_, tracer) in mechanism.Copies.Where(c => c.Of == species))
            Amounts.Add((from, tracer.Species, amount * tracer.Factor));
    }

    /// <summary>Adds grams of a compound or a part; false if the mechanism does not take it.</summary>
    public bool TryAdd(Pollutant from, Pollutant what, double grams)
    {
        foreach (var (index, factor) in mechanism.Yields[what])
        {
            var species = mechanism.Species[index];
            Add(from, index, grams * factor / (species.IsGas ? what.MolarMass ?? species.MolarMass : 1));
        }
        return mechanism.Takes(what);
    }

    public void AddOrLeave(Pollutant pollutant, double grams)
    {
        if (!TryAdd(pollutant, pollutant, grams))
            Leave(pollutant, grams, NoSpecies);
    }

    public void Leave(Pollutant pollutant, double grams, string reason, bool counted = false)
    {
        if (grams > 0)
            Leftovers.Add((new Leftover(pollutant, reason, counted), grams));
    }
}
