using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Chemistry;

/// <summary>Answers for the rows of species profiles, and names what under [species] serves no source.</summary>
/// <param name="tables">All that [species] names.</param>
/// <param name="ledger">The run's.</param>
/// <param name="reach">The sources of all years and scenarios.</param>
/// <param name="problems">Receives the warnings.</param>
internal sealed class SpeciesClaims(
    SpeciesTables tables,
    EmissionLedger ledger,
    SourceReach reach,
    ProblemList problems
)
{
    private readonly Substances _known = tables.Known;

    private IEnumerable<Key> Sources => ledger.Entries.Select(entry => entry.Source.Key);

    /// <param name="useWithoutPollutant">What becomes of the profile of a pollutant that the ledger lacks.</param>
    public void Claim(Func<Pollutant, RowUse> useWithoutPollutant)
    {
        var families = tables.Profiles.GroupBy(profile => (_known.FamilyOf(profile.Pollutant), profile.Mechanism));
        foreach (var rivals in families.Where(rivals => IsInLedger(rivals.First().Pollutant)))
            ClaimChosen(rivals);

        foreach (var profile in tables.Profiles.Where(profile => profile.Rows is [{ Input.IsLibrary: false }, ..]))
            AnswerFor(profile, useWithoutPollutant);

        foreach (var entry in tables.Sources.GroupBy(rule => rule.Settings))
            AnswerFor(entry.Key, [.. entry.Select(rule => rule.Pattern)]);

        reach.WarnOfUnmatched(tables.RegionCodes.Rules, "code", problems);
    }

    private static bool Agree(Key one, Key other, KeyColumns column) => one.Only(column) == other.Only(column);

    /// <summary>A profile of PM2.5 also serves an inventory of its parts.</summary>
    private bool IsInLedger(Pollutant pollutant) =>
        pollutant == _known.Fine
            ? ledger.Pollutants.Any(_known.IsParticle)
            : ledger.Pollutants.Any(other => _known.FamilyOf(other) == _known.FamilyOf(pollutant));

    private void ClaimChosen(IEnumerable<SpeciesProfile> rivals)
    {
        // Rival rows are reported by an export, which knows its mechanism.
        var ignored = new ProblemList();
        var index = new RuleIndex<SpeciesProfile>(rivals, tables.GroupsOf);
        var columns = rivals.Aggregate(KeyColumns.None, (all, profile) => all | profile.Pattern.Columns);
        foreach (var key in Sources.Select(source => source.Only(columns)).Distinct())
            index.Find(key, ignored)?.Rows.Claim(RowUse.Used);
    }

    private void AnswerFor(SpeciesProfile profile, Func<Pollutant, RowUse> useWithoutPollutant)
    {
        var use = reach.UseOfIdle(profile.Pattern);
        if (use == RowUse.Named)
        {
            WarnOfUnmatched([profile.Pattern], profile.Origin);
        }
        else if (!IsInLedger(profile.Pollutant))
        {
            use = useWithoutPollutant(profile.Pollutant);
            if (use == RowUse.Named)
                WarnOfAbsentPollutant(profile);
        }

        profile.Rows.Claim(use);
    }

    /// <summary>Its lists are crossed, so a combination may match nothing while each of its names does.</summary>
    private void AnswerFor(SourceSettings entry, List<Key> patterns)
    {
        if (entry is { Scc: null, Profile: null, Ncom: null, No2: null })
        {
            problems.Warn(
                WarningCode.UnusedEntry,
                entry.Origin,
                "This entry says nothing of its sources. Give it `scc`, `profile`, `ncom` or `no2`, or remove it."
            );
            return;
        }

        KeyColumns[] columns = [KeyColumns.Region, KeyColumns.Sector, KeyColumns.Fuel, KeyColumns.Technology];
        var matched = patterns.FindAll(reach.Has);
        bool HasIdleName(Key pattern) =>
            !Array.TrueForAll(columns, column => matched.Exists(other => Agree(pattern, other, column)));

        var idle = patterns.FindAll(HasIdleName);
        if (idle.Count > 0)
            WarnOfUnmatched(idle, entry.Origin);
    }

    private void WarnOfUnmatched(List<Key> patterns, Origin origin) =>
        problems.Warn(
            WarningCode.UnusedEntry,
            origin,
            $"No source matches {Wording.List(patterns)}, so this is not used. "
                + $"The fuels after the steps are {Wording.List(Sources.Select(key => key.Fuel).Distinct())}."
        );

    private void WarnOfAbsentPollutant(SpeciesProfile profile) =>
        problems.Warn(
            WarningCode.UnusedEntry,
            profile.Origin,
            $"The inventory has no {profile.Pollutant}, so this profile is not used. Add a factor, or remove it."
        );
}
