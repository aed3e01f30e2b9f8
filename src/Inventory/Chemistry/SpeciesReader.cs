using Inventory.Accounting;
using Inventory.Chemistry.Smoke;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Chemistry;

/// <summary>Reads and checks all that [species] names.</summary>
internal sealed class SpeciesReader(Pollutants pollutants, InputFiles files, TableReader tables, KeyReader keys)
{
    private readonly ProblemList _problems = tables.Problems;
    private readonly Substances _known = new(pollutants);

    public SpeciesTables Read(SpeciesSettings settings)
    {
        List<Mechanism> mechanisms = [.. settings.Mechanisms.Select(ReadMechanism).OfType<Mechanism>()];
        List<SourceSettingsRule> sources = [.. settings.Sources.SelectMany(RulesOf)];
        return new SpeciesTables
        {
            Settings = settings,
            Known = _known,
            GroupsOf = keys.GroupsOf,
            Mechanisms = mechanisms,
            Sources = sources,
            Sccs = Index(sources.FindAll(rule => rule.Settings.Scc is not null), "an SCC"),
            Ncoms = Index(sources.FindAll(rule => rule.Settings.Ncom is not null), "`ncom`"),
            No2Shares = Index(sources.FindAll(rule => rule.Settings.No2 is not null), "`no2`"),
            RegionCodes = Index(ReadRegionCodes(settings), "a code"),
            Profiles = ReadProfiles(settings.Profiles, sources),
            Smoke = ReadSmoke(settings),
        };
    }

    private Mechanism? ReadMechanism(TableSpec spec) => _problems.Try(() => MechanismTable.Read(spec, tables, _known));

    private IEnumerable<SourceSettingsRule> RulesOf(SourceSettings source)
    {
        var patterns =
            from region in source.Regions.Select(text => keys.Region(text, source.Origin)).DefaultIfEmpty(Name.None)
            from sector in source.Sectors.Select(keys.Name).DefaultIfEmpty(Name.None)
            from fuel in source.Fuels.Select(keys.Name).DefaultIfEmpty(Name.None)
            from technology in source.Technologies.Select(keys.Name).DefaultIfEmpty(Name.None)
            select new Key(region, Year: 0, sector, fuel, technology);
        return patterns.Distinct().Select(pattern => new SourceSettingsRule(pattern, source));
    }

    private List<RegionCodeRule> ReadRegionCodes(SpeciesSettings settings)
    {
        var rules = new List<RegionCodeRule>();
        var (codes, origin) = settings.RegionCodes;
        foreach (var (region, code) in codes)
            rules.Add(new RegionCodeRule(Key.Any with { Region = keys.Region(region, origin) }, origin, code));
        return rules;
    }

    /// <summary>Those of the recipe's tables, and the built-in ones that its sources name.</summary>
    private List<SpeciesProfile> ReadProfiles(List<TableSpec> specs, List<SourceSettingsRule> sources)
    {
        var table = new SpeciesProfileTable(tables, keys, _known);
        var profiles = new List<SpeciesProfile>();
        foreach (var spec in specs)
            profiles.AddRange(_problems.Try(() => table.Read(spec)) ?? []);

        foreach (var rule in sources)
        {
            if (rule.Settings.Profile is not { } name)
                continue;

            var builtIn = _problems.Try(() => table.ReadBuiltIn(name, rule.Origin)) ?? [];
            profiles.AddRange(builtIn.Select(profile => profile with { Pattern = rule.Pattern, Origin = rule.Origin }));
        }

        foreach (var rivals in profiles.GroupBy(profile => (_known.FamilyOf(profile.Pollutant), profile.Mechanism)))
            RefuseRepeats(rivals, $"a profile of {rivals.First().Pollutant}");
        return profiles;
    }

    /// <summary>Null if there is no GSREF, or one of the files could not be read.</summary>
    private SmokeProfiles? ReadSmoke(SpeciesSettings settings)
    {
        int earlierErrors = _problems.ErrorCount;
        var splits = ReadEach(settings.Gspro, SmokeFiles.ReadGspro);
        var references = ReadEach(settings.Gsref, SmokeFiles.ReadGsref);
        var conversions = ReadEach(settings.Gscnv, SmokeFiles.ReadGscnv);
        if (settings.Gsref.Value.Count == 0 || _problems.ErrorCount > earlierErrors)
            return null;

        string mechanism = settings.GsproMechanism ?? SmokeProfiles.UsualMechanism;
        return new SmokeProfiles(references, new GsproProfiles(splits, conversions, mechanism, _known));
    }

    private List<T> ReadEach<T>(Located<List<string>> names, Func<byte[], InputAccount, List<T>> read)
    {
        var lines = new List<T>();
        foreach (string name in names.Value)
        {
            // These files serve a whole country's sources, so most of their lines are not needed.
            var account = tables.Account.Open(number => new InputAccount(number, name) { IsLibrary = true });
            lines.AddRange(_problems.Try(() => read(files.Read(name, names.Origin), account)) ?? []);
        }
        return lines;
    }

    private RuleIndex<T> Index<T>(List<T> rules, string what)
        where T : class, IRule
    {
        RefuseRepeats(rules, what);
        return new RuleIndex<T>(rules.DistinctBy(rule => rule.Pattern), keys.GroupsOf);
    }

    private void RefuseRepeats(IEnumerable<IRule> rules, string what)
    {
        foreach (var same in rules.Repeated(rule => rule.Pattern))
        {
            var first = same[0];
            _problems.Error(
                same[^1].Origin,
                $"{first.Origin} gives {what} for {first.Pattern} already. Keep one of the two."
            );
        }
    }
}
