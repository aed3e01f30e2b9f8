using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Time;

/// <summary>Reads and checks all that [time] names.</summary>
internal sealed class TimingReader(TableReader tables, KeyReader keys)
{
    private readonly ProblemList _problems = tables.Problems;

    /// <param name="settings">The recipe's.</param>
    /// <param name="year">The inventory's; 0 if the recipe lacks it.</param>
    public Timing Read(TimeSettings settings, int year)
    {
        var profiles = settings.Profiles is { } spec
            ? _problems.Try(() => ProfileTable.Read(spec, tables, keys))
            : null;
        RuleIndex<ProfileSeries> IndexOf(ProfileKind kind) => new(profiles?[kind] ?? [], keys.GroupsOf);

        return new Timing
        {
            Year = year,
            GroupsOf = keys.GroupsOf,
            Months = IndexOf(ProfileKind.Month),
            Weekdays = IndexOf(ProfileKind.Weekday),
            Hours = IndexOf(ProfileKind.Hour),
            Zones = ReadZones(settings),
            ZoneOrigin = settings.Zone.Origin,
            Seasons = [.. settings.Seasons.Select((season, number) => ReadSeason(number, season, year))],
        };
    }

    private RuleIndex<ZoneRule> ReadZones(TimeSettings settings)
    {
        var rules = new List<ZoneRule>();
        var (zoneOfRegion, origin) = settings.Zones;
        foreach (var (region, zone) in zoneOfRegion)
            rules.Add(new ZoneRule(Key.Any with { Region = keys.Region(region, origin) }, origin, zone));
        if (settings.Zone.Value is { } general)
            rules.Add(new ZoneRule(Key.Any, settings.Zone.Origin, general));

        foreach (var same in rules.Repeated(rule => rule.Pattern).Where(same => same[0].Zone != same[^1].Zone))
            _problems.Error(origin, $"{same[0].Pattern} has two zones, under two of its names. Keep one of the two.");

        var zones = new RuleIndex<ZoneRule>(rules.DistinctBy(rule => rule.Pattern), keys.GroupsOf);
        foreach (var unknown in zones.Rules.Where(rule => !LocalClock.Zones.Contains(rule.Zone)))
        {
            _problems.Error(
                unknown.Origin,
                $"{Wording.Quote(unknown.Zone)} is not an IANA time zone such as Asia/Kathmandu. "
                    + Wording.Suggest(unknown.Zone, LocalClock.Zones)
            );
        }
        return zones;
    }

    private SeasonRule ReadSeason(int number, SeasonSettings season, int year) =>
        new(
            number,
            season,
            Sectors: [.. season.Sectors.Select(keys.Name)],
            Regions: [.. season.Regions.Select(region => keys.Region(region, season.Origin))],
            Temperatures: season.Temperatures is { } table && year > 0 ? ReadTemperatures(table, year) : null
        );

    private RuleIndex<ProfileSeries>? ReadTemperatures(TableSpec table, int year) =>
        _problems.Try(() =>
            new RuleIndex<ProfileSeries>(TemperatureTable.Read(table, year, tables, keys), keys.GroupsOf)
        );
}
