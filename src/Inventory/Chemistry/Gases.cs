using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>
/// Turns a source's gases into moles: compounds by their molar mass, NOx by shares of its moles,
/// and organic totals by a profile.
/// </summary>
/// <param name="grams">Of each pollutant that the source emits.</param>
/// <param name="source">Its profiles and settings.</param>
/// <param name="mixture">Receives the species.</param>
/// <param name="known">The pollutants by role.</param>
/// <param name="problems">Receives what had to be made to fit.</param>
internal sealed class Gases(
    IReadOnlyDictionary<Pollutant, double> grams,
    SourceTraits source,
    Mixture mixture,
    Substances known,
    ProblemList problems
)
{
    /// <summary>Of the moles of NOx.</summary>
    private const double UsualNo2Share = 0.1;

    /// <summary>Takes all that is not known to be a particle.</summary>
    public void Split()
    {
        var organicTotal = Array.Find([known.Nmvoc, known.Voc, known.Tog], grams.ContainsKey);
        foreach (var (gas, mass) in grams.Where(pair => !known.IsParticle(pair.Key)))
        {
            if (gas == organicTotal)
                new OrganicGases(gas, grams, mixture, known, problems).Split(source);
            else if (known.IsOrganicTotal(gas))
                mixture.LeaveCounted(gas, mass, $"its sources' {organicTotal} is speciated instead.");
            else if (IsWithinNox(gas))
                mixture.LeaveCounted(gas, mass, "it is counted within its sources' NOx.");
            else if (gas.MolarMass is { } molarMass && ProfileOf(gas) is { } profile)
                SplitByMoles(gas, molarMass, profile);
            else
                mixture.AddOrLeave(gas, mass);
        }
    }

    private bool IsWithinNox(Pollutant gas) => (gas == known.No || gas == known.No2) && grams.ContainsKey(known.Nox);

    /// <summary>For NOx, the recipe's share of NO2 comes before a profile, and the usual share after it.</summary>
    private SpeciesProfile? ProfileOf(Pollutant gas)
    {
        if (gas != known.Nox)
            return source.ProfileOf(gas);

        return source.No2 is { } no2 ? NoxProfile(no2) : source.ProfileOf(gas) ?? NoxProfile(UsualNo2Share);
    }

    private SpeciesProfile NoxProfile(double no2) =>
        new(Pattern: default, Origin: default, known.Nox, Mechanism: "", [new("NO", 1 - no2), new("NO2", no2)]);

    /// <summary>GSPRO adds sulfuric acid on top of all the SO2, so its mole factors stand as they are.</summary>
    private void SplitByMoles(Pollutant gas, double molarMass, SpeciesProfile profile)
    {
        if (profile.Shares.TrueForAll(share => share.MolesPerGram is null))
            profile = profile.Fitted(mixture.Mechanism, problems);

        double mass = grams[gas];
        foreach (var share in profile.Shares)
        {
            double moles = mass * share.MolesPerGramAt(molarMass);
            var compound = known.FindCompound(share.Name);
            if (compound?.MolarMass is { } gramsPerMole && mixture.TryAdd(gas, compound, moles * gramsPerMole))
                continue;

            if (profile.GasSpeciesOf(share, mixture.Mechanism) is { } species)
                mixture.Add(gas, species, moles);
            else if (gas == known.Nox || compound == gas)
                mixture.Leave(gas, mass * share.Share, Mixture.NoSpecies);
            else
                mixture.Leave(gas, mass * share.Share, $"the mechanism has no species for its {share.Name}.");
        }
        mixture.LeaveUnassigned(gas, mass, profile);
    }
}
