using System.Collections.Concurrent;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Time;

/// <summary>The recipe's profiles, seasons and zones, and which of them hold for a sector in a region.</summary>
internal sealed class Timing
{
    private static readonly string[] Kinds = ["month", "weekday", "hour"];

    private readonly (TimeSettings Settings, int Year, KeyReader Keys) _run;
    private readonly RuleIndex<ProfileSeries>[] _profiles;
    private readonly RuleIndex<ZoneRule> _zones;
    private readonly List<(
        SeasonSettings Settings,
        HashSet<Name> Sectors,
        HashSet<Name> Regions,
        RuleIndex<ProfileSeries>? Temperatures
    )> _seasons;
    private readonly Dictionary<string, Timeline> _timelines = [];
    private readonly ConcurrentDictionary<(string, int), LocalClock> _clocks = new();

    public Timing(TimeSettings settings, int year, IReadOnlySet<Name> sectors, TableReader tables, KeyReader keys)
    {
        var problems = tables.Problems;
        _run = (settings, year, keys);
        var series = settings.Profiles is { } spec ? problems.Try(() => ProfileTable.Read(spec, tables, keys)) : null;
        _profiles = Array.ConvertAll(Kinds, kind => new RuleIndex<ProfileSeries>(series?[kind] ?? [], keys.GroupsOf));

        var (zones, at) = settings.Zones;
        IEnumerable<ZoneRule> general = settings.Zone.Value is { } zone
            ? [new(Key.Any, settings.Zone.Origin, zone)]
            : [];
        _zones = new(
            [
                .. zones
                    .Select(z => new ZoneRule(Key.Any with { Region = keys.Region(z.Key, at) }, at, z.Value))
                    .Concat(general)
                    .DistinctBy(z => z.Pattern),
            ],
            keys.GroupsOf
        );
        foreach (var rule in _zones.Rules.Where(z => !LocalClock.Zones.Contains(z.Zone)))
            problems.Error(
                rule.Origin,
                $"{Wording.Quote(rule.Zone)} is not an IANA time zone such as Asia/Kathmandu. {Wording.Suggest(rule.Zone, LocalClock.Zones)}"
            );

        _seasons = settings.Seasons.ConvertAll(s =>
            (
                s,
                s.Sectors.Select(keys.Name).ToHashSet(),
                s.Regions.Select(r => keys.Region(r, s.Origin)).ToHashSet(),
                s.Temperatures is { } table && year > 0
                    ? problems.Try(() =>
                        new RuleIndex<ProfileSeries>(
                            ProfileTable.ReadTemperatures(table, year, tables, keys),
                            keys.GroupsOf
                        )
                    )
                    : null
            )
        );
        var named = _profiles
            .SelectMany(p => p.Rules)
            .Select(s => (s.Pattern.Sector, s.Origin))
            .Concat(_seasons.SelectMany(s => s.Sectors.Select(sector => (Sector: sector, s.Settings.Origin))));
        foreach (
            var (sector, origin) in named
                .Where(n => !n.Sector.IsNone && sectors.Count > 0 && !sectors.Contains(n.Sector))
                .DistinctBy(n => n.Sector)
        )
            problems.Warn(
                origin,
                $"There is no sector {Wording.Quote(sector.Text)}, so this profile is not used. {Wording.Suggest(sector.Text, sectors.Select(s => s.Text))}"
            );
    }

    /// <summary>Reports what is wrong with the profiles of these sources.</summary>
    public void Check(IEnumerable<Key> sources, ProblemList problems)
    {
        foreach (var key in sources.Select(source => source.Only(KeyColumns.Sector | KeyColumns.Region)).Distinct())
            Of(key.Sector, key.Region, problems);
    }

    /// <summary>Sectors and regions with the same profiles, seasons and zone get the same timeline.</summary>
    public Timeline Of(Name sector, Name region, ProblemList problems)
    {
        var (settings, year, keys) = _run;
        var key = Key.Any with { Region = region, Sector = sector };
        var series = Array.ConvertAll(_profiles, rules => rules.Find(key, problems));
        var seasons = _seasons
            .Where(s =>
                s.Sectors.Contains(sector)
                && (s.Regions.Count == 0 || s.Regions.Overlaps(keys.GroupsOf[region].Append(region)))
            )
            .Select(s =>
                (
                    s.Settings,
                    Temperatures: s.Temperatures?.Find(key, problems),
                    Index: _seasons.IndexOf(s),
                    Read: s.Temperatures is not null
                )
            )
            .ToList();
        foreach (var (season, temperatures, _, _) in seasons.Where(s => s.Read))
        {
            if (temperatures is null)
                problems.Error(
                    season.Origin,
                    $"{season.Temperatures!.File} has no temperatures of {year} for {region}. Add them, or limit the season with `regions`."
                );
            else if (Array.TrueForAll(temperatures.Values, t => t >= season.Base))
                problems.Warn(
                    season.Origin,
                    $"No day is below {Wording.Number(season.Base)} °C in {region}, so its heating share is spread like the rest."
                );
        }
        if (seasons.Sum(s => s.Settings.Share) > 1 + 1e-9)
            problems.Error(
                seasons[^1].Settings.Origin,
                $"The seasons of {sector} have shares that add up to more than 1. Lower them, or keep their regions apart."
            );

        string? zone = _zones.Find(key, problems)?.Zone;
        if (zone is null && (series[1] ?? series[2]) is not null)
            problems.Warn(
                settings.Zone.Origin,
                "Profiles are in local time, and no zone is given, so UTC is assumed. Set `zone` under [time]."
            );
        string identity =
            $"{zone} {string.Join(',', series.Select(s => s?.Origin.Line))} {string.Join(',', seasons.Select(s => (s.Index, s.Temperatures?.Origin.Line)))}";
        if (_timelines.TryGetValue(identity, out var timeline))
            return timeline;
        var profile = new TimeProfile(
            series[0]?.Values,
            series[1]?.Values,
            series[2]?.Values,
            [
                .. seasons
                    .Where(s => s.Settings.Dates is not null || s.Temperatures is not null)
                    .Select(s =>
                        s.Settings.Dates is var (from, to)
                            ? Season.Between(s.Settings.Share, from, to)
                            : Season.DegreeDays(s.Settings.Share, year, s.Temperatures!.Values, s.Settings.Base)
                    ),
            ]
        );
        return _timelines[identity] = new Timeline(profile, zone ?? "UTC", _clocks);
    }

    private sealed record ZoneRule(Key Pattern, Origin Origin, string Zone) : IRule;
}
