using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>
/// Splits a source's total of organic gases. The total less its measured compounds is the rest.
/// The profile less those same compounds describes the rest,
/// so a gram of rest stands for 1 / (the profile's share that the rest is) grams of the whole profile.
/// </summary>
/// <param name="total">NMVOC, VOC or TOG.</param>
/// <param name="grams">Of each pollutant that the source emits.</param>
/// <param name="mixture">Receives the species.</param>
/// <param name="known">The pollutants by role.</param>
/// <param name="problems">Receives what had to be made to fit.</param>
internal sealed class OrganicGases(
    Pollutant total,
    IReadOnlyDictionary<Pollutant, double> grams,
    Mixture mixture,
    Substances known,
    ProblemList problems
)
{
    /// <summary>A rest below this share of the total is the rounding of doubles.</summary>
    private const double Noise = 1e-12;

    /// <summary>The share by which measured compounds may exceed the total without a warning.</summary>
    private const double HarmlessExcess = 1e-9;

    /// <summary>A profile that gives the rest a smaller share than this says nothing of it.</summary>
    private const double LeastShareOfRest = 1e-6;

    private const string NoProfile =
        "its sources have no profile for this mechanism. Give one under [species]; docs/species.md shows how.";

    private readonly Mechanism _mechanism = mixture.Mechanism;

    public void Split(SourceTraits source)
    {
        double rest = Rest(source);
        if (rest <= Noise * grams[total])
            return;

        // A mechanism may take the total as it is.
        if (mixture.TryAdd(total, total, rest))
            return;

        if (source.ProfileOf(total) is { } profile)
            SplitByProfile(rest, profile.Fitted(_mechanism, problems));
        else
            mixture.Leave(total, rest, NoProfile);
    }

    private double Rest(SourceTraits source)
    {
        double measured = grams.Where(pair => IsCompoundOfTotal(pair.Key)).Sum(pair => pair.Value);
        double rest = grams[total] - measured;
        if (rest < -HarmlessExcess * grams[total])
        {
            problems.Warn(
                WarningCode.SpeciesExceedTotal,
                default,
                $"The measured organic gases of {source.Label} add up to more than its {total}. "
                    + "They are used as they stand, and nothing is left for a profile."
            );
        }
        return rest;
    }

    private bool IsCompoundOfTotal(Pollutant gas) =>
        (gas.Group == "organic" || gas == known.Methane) && known.Holds(total, gas);

    private void SplitByProfile(double rest, SpeciesProfile profile)
    {
        var components = profile.Shares.ConvertAll(share => new Component(share, CompoundOf(share, profile)));
        double shareOfRest = ShareOfRest(profile, components);
        if (shareOfRest < LeastShareOfRest)
        {
            mixture.Leave(total, rest, "its profile has nothing but methane and measured compounds.");
            return;
        }

        double whole = rest / shareOfRest;
        foreach (var component in components.Where(component => !IsDropped(component)))
            Add(component.Share, profile, whole);
        mixture.LeaveUnassigned(total, whole, profile);
    }

    private Pollutant? CompoundOf(ProfileShare share, SpeciesProfile profile) =>
        known.FindCompound(share.Name) ?? _mechanism.PollutantOf(profile.GasSpeciesOf(share, _mechanism));

    /// <summary>The share of the profile that the total holds, less what is dropped from that.</summary>
    private double ShareOfRest(SpeciesProfile profile, List<Component> components)
    {
        double beyondTotal = components.Where(c => !IsHeld(c)).Sum(c => c.Share.Share);
        double held = total == known.Voc && profile.TogPerVoc is { } togPerVoc ? 1 / togPerVoc : 1 - beyondTotal;
        double dropped = components.Where(c => IsDropped(c) && IsHeld(c)).Sum(c => c.Share.Share);
        return held - dropped;
    }

    private bool IsHeld(Component component) => known.Holds(total, component.Compound);

    /// <summary>A measurement replaces the profile's share, and NMVOC gives no methane.</summary>
    private bool IsDropped(Component component) =>
        component.Compound is { } compound
        && (grams.ContainsKey(compound) || (compound == known.Methane && total == known.Nmvoc));

    /// <param name="share">One of the profile's.</param>
    /// <param name="profile">As it was fitted.</param>
    /// <param name="whole">The grams that the whole profile stands for.</param>
    private void Add(ProfileShare share, SpeciesProfile profile, double whole)
    {
        if (profile.GasSpeciesOf(share, _mechanism) is { } species)
        {
            // A copy comes with the species that it is a copy of.
            if (!_mechanism.IsCopy(species))
                mixture.Add(total, species, whole * share.MolesPerGramAt(_mechanism.Species[species].MolarMass));
            return;
        }

        if (profile.IsTracer(share, _mechanism))
            return;

        double mass = whole * share.Share;
        if (known.FindCompound(share.Name) is not { } compound || !mixture.TryAdd(total, compound, mass))
            mixture.Leave(total, mass, $"the mechanism has no species for its profile's {share.Name}.");
    }

    /// <summary>A share of the profile, and the compound that it is, if it is just one.</summary>
    private sealed record Component(ProfileShare Share, Pollutant? Compound);
}
