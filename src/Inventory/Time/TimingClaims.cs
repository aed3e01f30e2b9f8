using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Time;

/// <summary>Answers for the rows of profiles and temperatures, and names what under [time] serves no source.</summary>
internal sealed class TimingClaims(Timing timing, SourceReach reach, ProblemList problems)
{
    private RuleIndex<ProfileSeries>[] Profiles => [timing.Months, timing.Weekdays, timing.Hours];

    /// <param name="sources">The keys of this run's.</param>
    public void Claim(IEnumerable<Key> sources)
    {
        foreach (var key in sources.Select(source => source.Only(KeyColumns.Sector | KeyColumns.Region)).Distinct())
            ClaimChosen(key);

        AnswerForProfiles();
        foreach (var season in timing.Seasons)
            AnswerFor(season);

        reach.WarnOfUnmatched(timing.Zones.Rules, "zone", problems);
    }

    private void ClaimChosen(Key key)
    {
        // Rival rows are reported where the profiles are checked.
        var ignored = new ProblemList();
        var seasons = timing.Seasons.Where(season => season.AppliesTo(key, timing.GroupsOf));
        foreach (var table in Profiles.Concat(seasons.Select(season => season.Temperatures)))
            table?.Find(key, ignored)?.Rows.Claim(RowUse.Used);
    }

    private void AnswerForProfiles()
    {
        var all = Profiles.SelectMany(table => table.Rules).ToList();
        foreach (var series in all)
            series.Rows.Claim(reach.UseOfIdle(series.Pattern));

        foreach (var series in all.DistinctBy(series => series.Pattern.Sector))
            reach.WarnIfNoSector(series.Pattern.Sector, series.Origin, "this profile is not used", problems);

        var ofKnownSectors = all.Where(series =>
            series.Pattern.Sector.IsNone || reach.HasSector(series.Pattern.Sector)
        );
        reach.WarnOfUnmatched(ofKnownSectors, "profile", problems);
    }

    private void AnswerFor(SeasonRule season)
    {
        var origin = season.Settings.Origin;
        foreach (var sector in season.Sectors)
            reach.WarnIfNoSector(sector, origin, "this season is not used for it", problems);

        bool hasSector = season.Sectors.Any(reach.HasSector);
        var idleRegions = season.Regions.Where(region => !HasSourceIn(season, region)).ToList();
        if (hasSector && idleRegions.Count > 0)
        {
            problems.Warn(
                WarningCode.UnusedEntry,
                origin,
                $"No source of {Wording.List(season.Sectors)} is in {Wording.List(idleRegions)}, "
                    + "so this season is not used there. Check its `regions`."
            );
        }

        var temperatures = season.Temperatures?.Rules.ToList() ?? [];
        bool isNamed = !hasSector || (idleRegions.Count > 0 && idleRegions.Count == season.Regions.Count);
        foreach (var series in temperatures)
            series.Rows.Claim(isNamed ? RowUse.Named : reach.UseOfIdle(series.Pattern));

        if (!isNamed)
            reach.WarnOfUnmatched(temperatures, "temperature", problems);
    }

    private bool HasSourceIn(SeasonRule season, Name region) =>
        season.Sectors.Any(sector => reach.Has(Key.Any with { Sector = sector, Region = region }));
}
