using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;

namespace Inventory.Uncertainty;

/// <summary>The activity rows that one entry of the recipe declares fully correlated.</summary>
internal sealed class ActivityGroup
{
    private readonly List<Activity> _members = [];
    private readonly List<Filter> _filters;
    private readonly Origin _origin;

    /// <param name="settings">The entry.</param>
    /// <param name="number">Its place in its list, from 1.</param>
    /// <param name="groupsOf">The groups of regions that each region belongs to.</param>
    public ActivityGroup(CorrelationSettings settings, int number, ILookup<Name, Name> groupsOf)
    {
        Func<Activity, bool> InRegion(string text)
        {
            var group = Name.Of(text);
            return row => row.Key.Region.Text == text || groupsOf[row.Key.Region].Contains(group);
        }

        Filter[] filters =
        [
            Filter.Of(settings.Sets, InFile),
            Filter.Of(settings.Regions, InRegion),
            Filter.Of(settings.Sectors, text => Named(text, row => row.Key.Sector)),
            Filter.Of(settings.Fuels, text => Named(text, row => row.Key.Fuel)),
            Filter.Of(settings.Technologies, text => Named(text, row => row.Key.Technology)),
        ];
        _filters = [.. filters.Where(filter => filter.Choices.Count > 0)];
        _origin = settings.Origin;
        InputName = InputName.OfActivity(settings, number);
    }

    public InputName InputName { get; }

    public bool Matches(Activity row) =>
        _filters.TrueForAll(filter => filter.Choices.Exists(choice => choice.Matches(row)));

    public void Add(Activity row) => _members.Add(row);

    public void WarnOfUnused(ProblemList problems)
    {
        var idle = _filters
            .SelectMany(filter => filter.Choices)
            .Where(choice => !_members.Any(choice.Matches))
            .Select(choice => Wording.Quote(choice.Text))
            .ToList();
        if (_members.Count > 0 && idle.Count == 0)
            return;

        string what = _members.Count == 0 ? "this correlated group" : $"{Wording.List(idle)} in this correlated group";
        problems.Warn(
            WarningCode.UnusedEntry,
            _origin,
            $"No uncertain activity row in use matches {what}, unless an earlier group has it. "
                + "Check the names against the activity tables, as they are before the steps. "
                + "A region goes by its id or its group."
        );
    }

    /// <summary>A workbook stands for all its sheets, which are named as in "fuel.xlsx [coal]".</summary>
    private static Func<Activity, bool> InFile(string file) =>
        row => row.Origin.File == file || row.Origin.File.StartsWith($"{file} [", StringComparison.Ordinal);

    private static Func<Activity, bool> Named(string text, Func<Activity, Name> nameOf)
    {
        var name = Name.Of(text);
        return row => nameOf(row) == name;
    }

    /// <summary>One name in a list of the entry.</summary>
    private sealed record Choice(string Text, Func<Activity, bool> Matches);

    /// <summary>One list of the entry. A row must match one of its names.</summary>
    private sealed record Filter(List<Choice> Choices)
    {
        public static Filter Of(List<string> names, Func<string, Func<Activity, bool>> test) =>
            new(names.ConvertAll(text => new Choice(text, test(text))));
    }
}
