using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Space.Regions;

/// <summary>Finds the region or group that a table means. A name that could mean two regions, or none, is an error: nothing is guessed.</summary>
internal sealed class RegionNames : IRegionNames
{
    private const int MostSuggestions = 200;

    private readonly RegionMap _map;
    private readonly string _file;
    private readonly ProblemList _problems;
    private readonly ILookup<string, Region> _byName,
        _byFolded,
        _byStem;
    private readonly HashSet<Name> _groups;
    private readonly Dictionary<(string File, string Text, bool Groups), Name> _resolved = [];
    private int _suggestions;

    public RegionNames(RegionMap map, RegionSettings settings, ProblemList problems)
    {
        (_map, _file, _problems) = (map, settings.File.Value, problems);
        _byName = map
            .All.SelectMany(r => r.Aliases.Select(a => (Name: a.Value, Region: r)))
            .Distinct()
            .ToLookup(p => p.Name, p => p.Region);
        var names = map
            .All.SelectMany(r =>
                r.Aliases.Select(a => a.Value).Append(r.Id.Text).Select(name => (Name: name, Region: r))
            )
            .ToList();
        _byFolded = names.ToLookup(p => RegionSpelling.Folded(p.Name), p => p.Region);
        _byStem = names.ToLookup(p => RegionSpelling.Stem(p.Name) ?? "", p => p.Region);
        _groups = [.. settings.Groups.Select(g => Name.Of(g.Name))];
        foreach (var (name, members) in settings.Groups.Where(g => _byFolded.Contains(RegionSpelling.Folded(g.Name))))
            problems.Error(
                members.Origin,
                $"The group {Wording.Quote(name)} has the name of a region. Rename the group."
            );
        GroupsOf = settings
            .Groups.SelectMany(g =>
                g.Members.Value.Select(member =>
                    (Region: Resolve(member, g.Members.Origin, groups: false), Group: Name.Of(g.Name))
                )
            )
            .Distinct()
            .ToLookup(p => p.Region, p => p.Group);
    }

    public ILookup<Name, Name> GroupsOf { get; }

    /// <summary>A name that fails is reported once for each file, and returned as it is so that the other checks can go on.</summary>
    public Name Resolve(string text, Origin origin, bool groups)
    {
        if (_resolved.TryGetValue((origin.File, text, groups), out var name))
            return name;
        bool isGroup = _groups.TryGetValue(Name.Of(text), out var group);
        var candidates = isGroup ? [] : Candidates(text);
        if (candidates.Count > 1)
            _problems.Error(
                origin,
                $"{Wording.Quote(text)} could be {Wording.List(candidates)}. Write the region's id."
            );
        else if (candidates.Count == 0 && isGroup && !groups)
            _problems.Error(
                origin,
                $"{Wording.Quote(text)} is a group, and groups can be used only in steps and factors. Name one region."
            );
        else if (candidates.Count == 0 && !isGroup)
            _problems.Error(origin, $"{Wording.Quote(text)} is not in {_file}. {Suggest(text, groups)}");
        return _resolved[(origin.File, text, groups)] =
            candidates.Count == 1 ? candidates[0].Id : group ?? Name.Exact(text);
    }

    public bool IsRegion(string text) => Candidates(text).Count > 0;

    /// <summary>The closest kind of match that finds any. Two different endings never match: 吉林市 is a city in the province 吉林省.</summary>
    private List<Region> Candidates(string text)
    {
        if (_map.Contains(Name.Exact(text)))
            return [_map[Name.Exact(text)]];
        string folded = RegionSpelling.Folded(text);
        return
        [
            .. (
                _byName.Contains(text) ? _byName[text]
                : _byFolded.Contains(folded) || folded.Length == 0 ? _byFolded[folded]
                : _byStem[folded].Concat(RegionSpelling.Stem(text) is { } stem ? _byFolded[stem] : [])
            ).Distinct(),
        ];
    }

    private string Suggest(string text, bool groups)
    {
        if (
            text.All(char.IsAsciiDigit)
            && _map.All.FirstOrDefault(r => r.Id.Text.TrimStart('0') == text.TrimStart('0')) is { } padded
        )
            return $"Did you mean {Wording.Quote(padded.Id.Text)}? Leading zeros count: keep the column as text.";

        // Comparing thousands of misses with thousands of regions would take minutes, and one cause lies behind them all.
        if (++_suggestions > MostSuggestions)
            return "Check `id` and `aliases` under [regions].";
        var known = _map
            .All.Select(r => r.Id.Text)
            .Concat(_byName.Select(g => g.Key))
            .Concat(groups ? _groups.Select(g => g.Text) : []);
        if (Wording.Nearest(text, known) is not { } near)
            return $"Use an id such as {Wording.List(_map.All.Take(3).Select(r => r.Id))}, or list the property that holds this name in `aliases` under [regions].";
        return $"Did you mean {Wording.Quote(near)}"
            + (Candidates(near) is [var region] && region.Id.Text != near ? $" ({region.Id})?" : "?");
    }
}
