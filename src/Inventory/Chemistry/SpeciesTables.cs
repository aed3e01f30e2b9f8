using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Chemistry;

/// <summary>All that [species] names, read and checked, and which of it holds for a source.</summary>
internal sealed class SpeciesTables
{
    public const string SmokeMechanism = "cb6-ae7";

    /// <summary>The vocabulary keeps the last three apart from biomass because their factors differ.</summary>
    private static readonly Name[] Biomass =
    [
        Name.Of("biomass"),
        Name.Of("dung"),
        Name.Of("wood-pellet"),
        Name.Of("charcoal"),
    ];

    private readonly (SpeciesSettings Settings, KeyReader Keys, ProblemList Problems) _run;
    private readonly List<SourceRule> _sources;
    private readonly List<SpeciesProfile> _profiles;
    private readonly RuleIndex<SourceRule> _scc,
        _ncom,
        _no2;
    private readonly RuleIndex<RegionCode> _regions;
    private readonly SmokeProfiles? _smoke;

    public SpeciesTables(
        SpeciesSettings settings,
        Pollutants pollutants,
        InputFiles inputFiles,
        TableReader tables,
        KeyReader keys
    )
    {
        var problems = tables.Problems;
        _run = (settings, keys, problems);
        Known = new Substances(pollutants);
        Mechanisms =
        [
            .. settings
                .Mechanisms.Select(spec => problems.Try(() => MechanismTable.Read(spec, tables, Known)))
                .OfType<Mechanism>(),
        ];
        _sources =
        [
            .. settings.Sources.SelectMany(s =>
                Patterns(s, keys).Distinct().Select(pattern => new SourceRule(pattern, s))
            ),
        ];
        _scc = Index(_sources.Where(r => r.Settings.Scc is not null), "an SCC");
        _ncom = Index(_sources.Where(r => r.Settings.Ncom is not null), "`ncom`");
        _no2 = Index(_sources.Where(r => r.Settings.No2 is not null), "`no2`");
        _regions = Index(
            settings.RegionCodes.Value.Select(c => new RegionCode(
                Key.Any with
                {
                    Region = keys.Region(c.Key, settings.RegionCodes.Origin),
                },
                settings.RegionCodes.Origin,
                c.Value
            )),
            "a code"
        );
        _profiles =
        [
            .. settings.Profiles.SelectMany(spec =>
                problems.Try(() => SpeciesProfileTable.Read(spec, tables, keys, Known)) ?? []
            ),
            .. _sources
                .Where(r => r.Settings.Profile is not null)
                .SelectMany(r =>
                    (
                        problems.Try(() =>
                            SpeciesProfileTable.ReadBuiltIn(r.Settings.Profile!, r.Origin, tables, keys, Known)
                        ) ?? []
                    ).Select(p => p with { Pattern = r.Pattern, Origin = r.Origin })
                ),
        ];
        foreach (var rivals in _profiles.GroupBy(p => (Known.FamilyOf(p.Pollutant), p.Mechanism)))
            Index(rivals, $"a profile of {rivals.First().Pollutant}");

        List<T> Lines<T>(Located<List<string>> files, Func<byte[], string, IEnumerable<T>> read) =>
            [
                .. files.Value.SelectMany(file =>
                    problems.Try(() => read(inputFiles.Read(file, files.Origin), file)) ?? []
                ),
            ];
        int errors = problems.ErrorCount;
        var smoke = new SmokeProfiles(
            Lines(settings.Gspro, SmokeFiles.Gspro),
            Lines(settings.Gsref, SmokeFiles.Gsref),
            Lines(settings.Gscnv, SmokeFiles.Gscnv).DistinctBy(c => c.Profile).ToDictionary(),
            settings.GsproMechanism ?? SmokeMechanism,
            Known
        );
        _smoke = settings.Gsref.Value.Count > 0 && problems.ErrorCount == errors ? smoke : null;
    }

    public Substances Known { get; }

    /// <summary>Those that the recipe names.</summary>
    public List<Mechanism> Mechanisms { get; }

    public bool VariesByRegion =>
        (_smoke is not null && _regions.Rules.Any())
        || _sources.Concat<IRule>(_profiles).Any(r => !r.Pattern.Region.IsNone);

    public string? SccOf(Key key, ProblemList problems) => _scc.Find(key, problems)?.Settings.Scc;

    public string? RegionCodeOf(Key key, ProblemList problems) => _regions.Find(key, problems)?.Code;

    /// <summary>Warns of rules that match nothing, and follows every source through SMOKE's files.</summary>
    public void Check(EmissionLedger ledger, ProblemList problems)
    {
        if (!_run.Settings.IsGiven)
            return;
        var keys = _run.Keys;
        var rules = _sources.Concat<IRule>(_profiles).ToList();
        var index = new RuleIndex<IRule>(rules.DistinctBy(r => r.Pattern), keys.GroupsOf);
        bool byRegion = VariesByRegion;
        foreach (
            var key in ledger
                .Entries.Select(e => e.Source.Key)
                .DistinctBy(k => byRegion ? k : k with { Region = Name.None })
        )
        {
            index.Find(key, new ProblemList());
            foreach (var pollutant in ledger.Pollutants.Where(p => p == Known.Fine || p.Phase == "gas"))
                _smoke?.Find(SccOf(key, problems), RegionCodeOf(key, problems), pollutant, problems);
            if (_smoke is not null && SccOf(key, problems) is null)
                problems.Warn(
                    _run.Settings.Gsref.Origin,
                    $"{LabelOf(key)} has no SCC, so only GSREF's default lines apply to it. Give `scc` under [[species.sources]]."
                );
        }
        foreach (var rule in index.Unmatched)
            problems.Warn(
                rule.Origin,
                $"No source matches {rule.Pattern}, so this is not used. The fuels after the steps are {Wording.List(ledger.Entries.Select(e => e.Source.Key.Fuel).Distinct())}."
            );
    }

    /// <summary>A table's profile comes before SMOKE's. One that names another mechanism's species is of no use for organic gases.</summary>
    public Func<Key, SourceRules> RulesFor(Mechanism mechanism, ProblemList problems)
    {
        var keys = _run.Keys;
        var profiles = _profiles
            .Where(p => p.IsFor(mechanism))
            .GroupBy(p => Known.FamilyOf(p.Pollutant))
            .ToDictionary(
                g => g.Key,
                g => new RuleIndex<SpeciesProfile>(
                    g.OrderBy(p => p.Mechanism.Length == 0).DistinctBy(p => p.Pattern),
                    keys.GroupsOf
                )
            );
        SpeciesProfile? ProfileOf(Key key, Pollutant pollutant) =>
            profiles.GetValueOrDefault(Known.FamilyOf(pollutant))?.Find(key, problems)
            ?? (
                _smoke?.Find(SccOf(key, problems), RegionCodeOf(key, problems), pollutant, problems) is { } found
                && (found.IsFor(mechanism) || !Known.IsOrganicTotal(pollutant))
                    ? found
                    : null
            );
        return key => new SourceRules(
            LabelOf(key),
            pollutant => ProfileOf(key, pollutant),
            _ncom.Find(key, problems)?.Settings.Ncom,
            _no2.Find(key, problems)?.Settings.No2,
            BuiltIn.Vocabulary.Fuels.Widening(key.Fuel).Any(Biomass.Contains)
        );
    }

    private static string LabelOf(Key key) => (key with { Region = Name.None, Year = 0 }).ToString();

    private static IEnumerable<Key> Patterns(SourceSettings s, KeyReader keys) =>
        from region in s.Regions.Select(r => keys.Region(r, s.Origin)).DefaultIfEmpty(Name.None)
        from sector in s.Sectors.Select(keys.Name).DefaultIfEmpty(Name.None)
        from fuel in s.Fuels.Select(keys.Name).DefaultIfEmpty(Name.None)
        from technology in s.Technologies.Select(keys.Name).DefaultIfEmpty(Name.None)
        select new Key(region, 0, sector, fuel, technology);

    private RuleIndex<T> Index<T>(IEnumerable<T> rules, string what)
        where T : class, IRule
    {
        var byPattern = rules.GroupBy(r => r.Pattern).ToList();
        foreach (var same in byPattern.Where(g => g.Count() > 1))
            _run.Problems.Error(
                same.Last().Origin,
                $"{same.First().Origin} gives {what} for {same.Key} already. Keep one of the two."
            );
        return new(byPattern.Select(g => g.First()), _run.Keys.GroupsOf);
    }

    private sealed record SourceRule(Key Pattern, SourceSettings Settings) : IRule
    {
        public Origin Origin => Settings.Origin;
    }

    private sealed record RegionCode(Key Pattern, Origin Origin, string Code) : IRule;
}
