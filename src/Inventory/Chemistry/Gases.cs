using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>Turns a source's gases into moles: compounds by their molar mass, NOx by shares of its moles, and organic totals by a profile.</summary>
internal sealed class Gases(Substances known, ProblemList problems)
{
    private const double No2Share = 0.1;

    /// <summary>Takes all that is not known to be a particle.</summary>
    public void Split(IReadOnlyDictionary<Pollutant, double> grams, SourceRules rules, Mixture mixture)
    {
        var total = Array.Find([known.Nmvoc, known.Voc, known.Tog], grams.ContainsKey);
        foreach (var (gas, mass) in grams.Where(g => !known.IsParticle(g.Key)))
        {
            if (gas == total)
                Organic(total, grams, rules, mixture);
            else if (known.IsOrganicTotal(gas))
                mixture.Leave(gas, mass, $"its sources' {total} is speciated instead.", counted: true);
            else if ((gas == known.No || gas == known.No2) && grams.ContainsKey(known.Nox))
                mixture.Leave(gas, mass, "it is counted within its sources' NOx.", counted: true);
            else if (
                gas.MolarMass is not null
                && (gas != known.Nox || rules.No2 is null)
                && rules.ProfileOf(gas) is { } profile
            )
                ByMoles(gas, mass, profile, mixture);
            else if (gas == known.Nox)
                ByMoles(
                    gas,
                    mass,
                    new SpeciesProfile(
                        default,
                        default,
                        gas,
                        "",
                        [new("NO", 1 - (rules.No2 ?? No2Share)), new("NO2", rules.No2 ?? No2Share)]
                    ),
                    mixture
                );
            else
                mixture.AddOrLeave(gas, mass);
        }
    }

    /// <summary>GSPRO adds sulfuric acid on top of all the SO2, so its mole factors stand as they are.</summary>
    private void ByMoles(Pollutant gas, double grams, SpeciesProfile profile, Mixture mixture)
    {
        if (profile.Shares.TrueForAll(s => s.MolesPerGram is null))
            profile = profile.Fitted(mixture.Mechanism, problems);
        foreach (var share in profile.Shares)
        {
            double moles = grams * (share.MolesPerGram ?? (share.Share / gas.MolarMass!.Value));
            if (
                CompoundOf(share) is { MolarMass: { } molarMass } compound
                && mixture.TryAdd(gas, compound, moles * molarMass)
            )
                continue;
            if (SpeciesOf(share, profile, mixture.Mechanism) is >= 0 and var species)
                mixture.Add(gas, species, moles);
            else
                mixture.Leave(
                    gas,
                    grams * share.Share,
                    gas == known.Nox || CompoundOf(share) == gas
                        ? Mixture.NoSpecies
                        : $"the mechanism has no species for its {share.Name}."
                );
        }
        LeaveUnassigned(gas, grams, profile, mixture);
    }

    /// <summary>
    /// The total less its measured compounds is the rest. The profile less those same compounds describes the rest,
    /// so a gram of rest stands for 1 / (the profile's share that the rest is) grams of the whole profile.
    /// </summary>
    private void Organic(
        Pollutant total,
        IReadOnlyDictionary<Pollutant, double> grams,
        SourceRules rules,
        Mixture mixture
    )
    {
        var mechanism = mixture.Mechanism;
        double rest =
            grams[total]
            - grams
                .Where(g => (g.Key.Group == "organic" || g.Key == known.Methane) && known.Holds(total, g.Key))
                .Sum(g => g.Value);
        if (rest < -1e-9 * grams[total])
            problems.Warn(
                default,
                $"The measured organic gases of {rules.Label} add up to more than its {total}. They are used as they stand, and nothing is left for a profile."
            );
        if (rest <= 1e-12 * grams[total] || mixture.TryAdd(total, total, rest))
            return;
        if (rules.ProfileOf(total)?.Fitted(mechanism, problems) is not { } profile)
        {
            mixture.Leave(
                total,
                rest,
                "its sources have no profile for this mechanism. Give one under [species]; docs/species.md shows how."
            );
            return;
        }

        var shares = profile.Shares.ConvertAll(s =>
            (Share: s, Compound: CompoundOf(s) ?? mechanism.PollutantOf(SpeciesOf(s, profile, mechanism)))
        );
        bool Dropped(Pollutant? compound) =>
            compound is not null
            && (grams.ContainsKey(compound) || (compound == known.Methane && total == known.Nmvoc));
        double held =
            total == known.Voc && profile.TogPerVoc is { } ratio
                ? 1 / ratio
                : 1 - shares.Where(s => !known.Holds(total, s.Compound)).Sum(s => s.Share.Share);
        held -= shares.Where(s => Dropped(s.Compound) && known.Holds(total, s.Compound)).Sum(s => s.Share.Share);
        if (held < 1e-6)
        {
            mixture.Leave(total, rest, "its profile has nothing but methane and measured compounds.");
            return;
        }

        double whole = rest / held;
        foreach (var (share, _) in shares.Where(s => !Dropped(s.Compound)))
        {
            int species = SpeciesOf(share, profile, mechanism);
            if (mechanism.Copies.Exists(c => c.Tracer.Species == species))
                continue;
            if (species >= 0)
                mixture.Add(
                    total,
                    species,
                    whole * (share.MolesPerGram ?? (share.Share / mechanism.Species[species].MolarMass))
                );
            else if (
                !profile.IsTracer(share, mechanism)
                && !(CompoundOf(share) is { } compound && mixture.TryAdd(total, compound, whole * share.Share))
            )
                mixture.Leave(
                    total,
                    whole * share.Share,
                    $"the mechanism has no species for its profile's {share.Name}."
                );
        }
        LeaveUnassigned(total, whole, profile, mixture);
    }

    private static void LeaveUnassigned(Pollutant pollutant, double grams, SpeciesProfile profile, Mixture mixture)
    {
        if (
            1 - profile.Shares.Where(s => !profile.IsTracer(s, mixture.Mechanism)).Sum(s => s.Share)
            is > 1e-9
                and var unassigned
        )
            mixture.Leave(pollutant, grams * unassigned, "the shares of its profile add up to less than 1.");
    }

    private static int SpeciesOf(ProfileShare share, SpeciesProfile profile, Mechanism mechanism) =>
        profile.IsFor(mechanism) && mechanism.IndexOf(share.Name) is >= 0 and var i && mechanism.Species[i].IsGas
            ? i
            : -1;

    private Pollutant? CompoundOf(ProfileShare share) =>
        known.Find(share.Name) is { Phase: "gas", MolarMass: not null } compound ? compound : null;
}
