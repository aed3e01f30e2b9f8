using Inventory.Chemistry.Smoke;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Chemistry;

/// <summary>All that [species] names, and which of it holds for a source.</summary>
internal sealed class SpeciesTables
{
    /// <summary>The vocabulary keeps the last three apart from biomass because their factors differ.</summary>
    private static readonly Name[] Biomass =
    [
        Name.Of("biomass"),
        Name.Of("dung"),
        Name.Of("wood-pellet"),
        Name.Of("charcoal"),
    ];

    public required SpeciesSettings Settings { get; init; }

    public required Substances Known { get; init; }

    public required ILookup<Name, Name> GroupsOf { get; init; }

    /// <summary>Those that the recipe names.</summary>
    public required List<Mechanism> Mechanisms { get; init; }

    public required List<SourceSettingsRule> Sources { get; init; }

    /// <summary>Those of <see cref="Sources"/> that give an SCC.</summary>
    public required RuleIndex<SourceSettingsRule> Sccs { get; init; }

    /// <summary>Those that give `ncom`.</summary>
    public required RuleIndex<SourceSettingsRule> Ncoms { get; init; }

    /// <summary>Those that give `no2`.</summary>
    public required RuleIndex<SourceSettingsRule> No2Shares { get; init; }

    public required RuleIndex<RegionCodeRule> RegionCodes { get; init; }

    public required List<SpeciesProfile> Profiles { get; init; }

    /// <summary>Null if the recipe names no such files.</summary>
    public required SmokeProfiles? Smoke { get; init; }

    public bool VariesByRegion =>
        (Smoke is not null && RegionCodes.Rules.Any()) || KeyedRules.Any(rule => !rule.Pattern.Region.IsNone);

    private IEnumerable<IRule> KeyedRules => Sources.Concat<IRule>(Profiles);

    public string? SccOf(Key key, ProblemList problems) => Sccs.Find(key, problems)?.Settings.Scc;

    public string? RegionCodeOf(Key key, ProblemList problems) => RegionCodes.Find(key, problems)?.Code;

    public SpeciesProfile? SmokeProfileOf(Key key, Pollutant pollutant, ProblemList problems) =>
        Smoke?.Find(SccOf(key, problems), RegionCodeOf(key, problems), pollutant, problems);

    public SourceTraits TraitsOf(Key key, Func<Pollutant, SpeciesProfile?> profileOf, ProblemList problems) =>
        new(
            LabelOf(key),
            profileOf,
            Ncom: Ncoms.Find(key, problems)?.Settings.Ncom,
            No2: No2Shares.Find(key, problems)?.Settings.No2,
            IsBiomass: BuiltIn.Vocabulary.Fuels.Widening(key.Fuel).Any(Biomass.Contains)
        );

    /// <summary>Follows every source through SMOKE's files.</summary>
    public void Check(EmissionLedger ledger, ProblemList problems)
    {
        if (Smoke is null)
            return;

        bool byRegion = VariesByRegion;
        var keys = ledger.Entries.Select(entry => entry.Source.Key);
        foreach (var key in keys.Select(key => byRegion ? key : key with { Region = Name.None }).Distinct())
            FollowThroughSmoke(key, ledger.Pollutants, problems);
    }

    private static string LabelOf(Key key) =>
        key.Only(KeyColumns.Sector | KeyColumns.Fuel | KeyColumns.Technology).ToString();

    private void FollowThroughSmoke(Key key, IEnumerable<Pollutant> pollutants, ProblemList problems)
    {
        foreach (var pollutant in pollutants.Where(Known.CanHaveProfile))
            SmokeProfileOf(key, pollutant, problems);

        if (SccOf(key, problems) is null)
        {
            problems.Warn(
                WarningCode.NoScc,
                Settings.Gsref.Origin,
                $"{LabelOf(key)} has no SCC, so only GSREF's default lines apply to it. "
                    + "Give `scc` under [[species.sources]].",
                SourcesWith.Keys(key)
            );
        }
    }
}
