using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Time;

/// <summary>Finds the profiles, seasons and zone that hold for a sector in a region.</summary>
internal sealed class Timing
{
    /// <summary>Shares that add up to 1 may pass it by the rounding of doubles.</summary>
    private const double Noise = 1e-9;

    private readonly Dictionary<string, Timeline> _timelines = [];
    private readonly LocalClocks _clocks = new();

    /// <summary>The inventory's, which the temperatures are of.</summary>
    public required int Year { get; init; }

    public required ILookup<Name, Name> GroupsOf { get; init; }

    public required RuleIndex<ProfileSeries> Months { get; init; }

    public required RuleIndex<ProfileSeries> Weekdays { get; init; }

    public required RuleIndex<ProfileSeries> Hours { get; init; }

    public required RuleIndex<ZoneRule> Zones { get; init; }

    /// <summary>Where the recipe gives the zone for all regions, or would.</summary>
    public required Origin ZoneOrigin { get; init; }

    public required List<SeasonRule> Seasons { get; init; }

    /// <summary>Reports what is wrong with the profiles of these sources.</summary>
    public void Check(IEnumerable<Key> sources, ProblemList problems)
    {
        var keys = sources.Select(source => source.Only(KeyColumns.Sector | KeyColumns.Region)).Distinct().ToList();
        foreach (var key in keys)
            Of(key.Sector, key.Region, problems);

        foreach (var season in Seasons)
            WarnOfWarmRegions(season, keys, problems);
    }

    /// <summary>Sectors and regions with the same profiles, seasons and zone get the same timeline.</summary>
    public Timeline Of(Name sector, Name region, ProblemList problems)
    {
        var key = Key.Any with { Region = region, Sector = sector };
        var months = Months.Find(key, problems);
        var weekdays = Weekdays.Find(key, problems);
        var hours = Hours.Find(key, problems);
        var seasons = SeasonsOf(key, problems);
        string? zone = ZoneOf(key, isNeeded: weekdays is not null || hours is not null, problems);

        string identity = IdentityOf(zone, [months, weekdays, hours], seasons);
        if (_timelines.TryGetValue(identity, out var timeline))
            return timeline;

        var usable = seasons.Select(season => season.In(Year)).OfType<Season>();
        var profile = new TimeProfile(months?.Values, weekdays?.Values, hours?.Values, [.. usable]);
        timeline = new Timeline(profile, zone ?? "UTC", _clocks);
        _timelines[identity] = timeline;
        return timeline;
    }

    /// <summary>A series is known by the line on which it starts.</summary>
    private static string IdentityOf(string? zone, ProfileSeries?[] profiles, List<RegionalSeason> seasons)
    {
        var ofProfiles = profiles.Select(series => series?.Origin.Line);
        var ofSeasons = seasons.Select(season => $"{season.Rule.Number}:{season.Temperatures?.Origin.Line}");
        return $"{zone} {string.Join(',', ofProfiles)} {string.Join(',', ofSeasons)}";
    }

    private List<RegionalSeason> SeasonsOf(Key key, ProblemList problems)
    {
        var seasons = Seasons
            .Where(rule => rule.AppliesTo(key, GroupsOf))
            .Select(rule => new RegionalSeason(rule, rule.Temperatures?.Find(key, problems)))
            .ToList();

        foreach (var season in seasons)
            season.CheckTemperatures(key.Region, Year, problems);

        if (seasons.Sum(season => season.Settings.Share) > 1 + Noise)
        {
            problems.Error(
                seasons[^1].Settings.Origin,
                $"The seasons of {key.Sector} have shares that add up to more than 1. "
                    + "Lower them, or keep their regions apart."
            );
        }
        return seasons;
    }

    private void WarnOfWarmRegions(SeasonRule season, List<Key> keys, ProblemList problems)
    {
        double threshold = season.Settings.Base;
        bool IsWarm(Key key) => season.Temperatures?.Find(key, problems) is { } days && days.Values.Min() >= threshold;

        var warm = keys.FindAll(key => season.AppliesTo(key, GroupsOf) && IsWarm(key));
        if (warm.Count == 0)
            return;

        var regions = warm.Select(key => key.Region).Distinct().Order();
        problems.Warn(
            WarningCode.NoHeatingDays,
            season.Settings.Origin,
            $"No day is below {Wording.Number(threshold)} °C in {Wording.List(regions)}, "
                + "so the heating share there is spread like the rest.",
            warm.Select(key => SourcesWith.Sector(key.Sector, key.Region))
        );
    }

    private string? ZoneOf(Key key, bool isNeeded, ProblemList problems)
    {
        string? zone = Zones.Find(key, problems)?.Zone;
        if (zone is null && isNeeded)
        {
            problems.Warn(
                WarningCode.NoTimeZone,
                ZoneOrigin,
                "Profiles are in local time, and no zone is given, so UTC is assumed. Set `zone` under [time].",
                SourcesWith.Sector(key.Sector, key.Region)
            );
        }
        return zone;
    }
}
