using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Space.Regions;

/// <summary>
/// Finds the region or group that a table means.
/// A name that could mean two regions, or none, is an error: nothing is guessed.
/// </summary>
internal sealed class RegionNames : IRegionNames
{
    /// <summary>
    /// Holding thousands of misses against thousands of regions takes minutes, and they have one cause.
    /// </summary>
    private const int MostSuggestions = 200;

    private readonly RegionMap _map;
    private readonly string _file;
    private readonly ProblemList _problems;
    private readonly ILookup<string, Region> _byAlias;
    private readonly ILookup<string, Region> _byFolded;
    private readonly ILookup<string, Region> _byStem;
    private readonly HashSet<Name> _groups;
    private readonly Dictionary<Mention, Name> _resolved = [];
    private int _suggestions;

    public RegionNames(RegionMap map, RegionSettings settings, ProblemList problems)
    {
        _map = map;
        _file = settings.File.Value;
        _problems = problems;

        var aliases = map.All.SelectMany(region => region.Aliases.Select(alias => new Spelling(alias.Value, region)));
        var names = map.All.SelectMany(SpellingsOf).ToList();
        _byAlias = aliases.Distinct().ToLookup(name => name.Text, name => name.Region);
        _byFolded = names.ToLookup(name => RegionSpelling.Folded(name.Text), name => name.Region);
        _byStem = names.ToLookup(name => RegionSpelling.Stem(name.Text) ?? "", name => name.Region);

        _groups = [.. settings.Groups.Select(group => Name.Of(group.Name))];
        GroupsOf = ResolveGroups(settings.Groups);
    }

    public ILookup<Name, Name> GroupsOf { get; }

    public bool IsRegion(string text) => Candidates(text).Count > 0;

    /// <summary>A name that fails is reported once for each file.</summary>
    public Name Resolve(string text, Origin origin, bool groups)
    {
        var mention = new Mention(origin.File, text, groups);
        if (!_resolved.TryGetValue(mention, out var name))
        {
            name = Find(text, origin, groups);
            _resolved[mention] = name;
        }
        return name;
    }

    private static IEnumerable<Spelling> SpellingsOf(Region region) =>
        region.Aliases.Select(alias => alias.Value).Append(region.Id.Text).Select(text => new Spelling(text, region));

    private ILookup<Name, Name> ResolveGroups(IReadOnlyList<RegionGroup> groups)
    {
        foreach (var (name, members) in groups.Where(group => _byFolded.Contains(RegionSpelling.Folded(group.Name))))
            _problems.Error(
                members.Origin,
                $"The group {Wording.Quote(name)} has the name of a region. Rename the group."
            );

        var memberships = new List<Membership>();
        foreach (var (name, members) in groups)
        {
            var regions = members.Value.Select(member => Resolve(member, members.Origin, groups: false));
            memberships.AddRange(regions.Select(region => new Membership(region, Name.Of(name))));
        }
        return memberships.Distinct().ToLookup(member => member.Region, member => member.Group);
    }

    private Name Find(string text, Origin origin, bool groups)
    {
        string quoted = Wording.Quote(text);
        if (_groups.TryGetValue(Name.Of(text), out var group))
        {
            if (!groups)
                _problems.Error(
                    origin,
                    $"{quoted} is a group, and groups can be used only in steps and factors. Name one region."
                );
            return group;
        }

        var candidates = Candidates(text);
        if (candidates is [var only])
            return only.Id;

        if (candidates.Count > 1)
            _problems.Error(origin, $"{quoted} could be {Wording.List(candidates)}. Write the region's id.");
        else
            _problems.Error(origin, $"{quoted} is not in {_file}. {Suggest(text, groups)}");
        return Name.Exact(text);
    }

    /// <summary>Those of the closest kind of match that finds any.</summary>
    private List<Region> Candidates(string text)
    {
        if (_map.Contains(Name.Exact(text)))
            return [_map[Name.Exact(text)]];
        if (_byAlias.Contains(text))
            return [.. _byAlias[text]];

        string folded = RegionSpelling.Folded(text);
        if (_byFolded.Contains(folded) || folded.Length == 0)
            return [.. _byFolded[folded].Distinct()];

        // Two different endings never match: 吉林市 is a city in the province 吉林省.
        var withoutOurEnding = RegionSpelling.Stem(text) is { } stem ? _byFolded[stem] : [];
        return [.. _byStem[folded].Union(withoutOurEnding)];
    }

    private string Suggest(string text, bool groups)
    {
        if (WithOtherZeros(text) is { } padded)
            return $"Did you mean {Wording.Quote(padded.Id.Text)}? Leading zeros count: keep the column as text.";

        _suggestions++;
        if (_suggestions > MostSuggestions)
            return "Check `id` and `aliases` under [regions].";

        var ids = _map.All.Select(region => region.Id.Text);
        var groupNames = groups ? _groups.Select(group => group.Text) : [];
        if (Wording.Nearest(text, [.. ids, .. _byAlias.Select(alias => alias.Key), .. groupNames]) is not { } near)
        {
            return $"Use an id such as {Wording.List(ids.Take(3))}, "
                + "or list the property that holds this name in `aliases` under [regions].";
        }

        string id = Candidates(near) is [var meant] && meant.Id.Text != near ? $" ({meant.Id})" : "";
        return $"Did you mean {Wording.Quote(near)}{id}?";
    }

    private Region? WithOtherZeros(string text) =>
        text.All(char.IsAsciiDigit)
            ? _map.All.FirstOrDefault(region => region.Id.Text.TrimStart('0') == text.TrimStart('0'))
            : null;

    private sealed record Spelling(string Text, Region Region);

    private sealed record Membership(Name Region, Name Group);

    private readonly record struct Mention(string File, string Text, bool MayBeGroup);
}
