using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>Chooses a source's profiles for one mechanism. A table's profile comes before SMOKE's.</summary>
internal sealed class ProfileChoice(SpeciesTables tables, Mechanism mechanism, ProblemList problems)
{
    private readonly Dictionary<Pollutant, RuleIndex<SpeciesProfile>> _byFamily = tables
        .Profiles.Where(profile => profile.IsFor(mechanism))
        .GroupBy(profile => tables.Known.FamilyOf(profile.Pollutant))
        .ToDictionary(family => family.Key, family => Index(family, tables.GroupsOf));

    /// <summary>Null if there is none.</summary>
    public SpeciesProfile? Of(Key key, Pollutant pollutant)
    {
        var ofFamily = _byFamily.GetValueOrDefault(tables.Known.FamilyOf(pollutant));
        return ofFamily?.Find(key, problems) ?? FromSmoke(key, pollutant);
    }

    /// <summary>Of two with the same keys, the one that names the mechanism counts.</summary>
    private static RuleIndex<SpeciesProfile> Index(
        IEnumerable<SpeciesProfile> profiles,
        ILookup<Name, Name> groupsOf
    ) => new(profiles.OrderBy(profile => profile.IsForAnyMechanism).DistinctBy(profile => profile.Pattern), groupsOf);

    /// <summary>A profile that names another mechanism's species is of no use for organic gases.</summary>
    private SpeciesProfile? FromSmoke(Key key, Pollutant pollutant)
    {
        if (tables.SmokeProfileOf(key, pollutant, problems) is not { } profile)
            return null;

        return profile.IsFor(mechanism) || !tables.Known.IsOrganicTotal(pollutant) ? profile : null;
    }
}
