using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources.Years;
using Inventory.Tables;

namespace Inventory.Sources;

/// <summary>The activity of every year, and the recipe's rules for taking one year out of it.</summary>
internal sealed class Statistics
{
    private readonly ActivitySettings _settings;
    private readonly HashSet<Name> _excludedFuels;
    private readonly Lazy<List<Series>> _series;

    private Statistics(List<Activity> rows, ActivitySettings settings)
    {
        Rows = rows;
        _settings = settings;
        _excludedFuels = [.. settings.Exclude.Value.Select(Name.Of)];
        _series = new(() => SeriesOfActivity.In(rows.FindAll(row => !IsExcluded(row))));
    }

    /// <summary>Sorted by key, position and id, which are unique across the files.</summary>
    public List<Activity> Rows { get; }

    /// <summary>Those that some row is of, the earliest first.</summary>
    public IEnumerable<int> Years => Rows.Select(row => row.Key.Year).Distinct().Order();

    private RuleIndex<SurrogateValue>? Surrogate { get; init; }

    private bool MayBeEmpty { get; init; }

    /// <param name="settings">The recipe's [activity].</param>
    /// <param name="hasGridded">A recipe that regrids other inventories needs no statistics of its own.</param>
    /// <param name="tables">Reads the files, and receives their problems.</param>
    /// <param name="keys">Reads the names.</param>
    public static Statistics Read(ActivitySettings settings, bool hasGridded, TableReader tables, KeyReader keys)
    {
        var problems = tables.Problems;
        var table = new ActivityTable(settings.Total, tables, keys);
        var rows = settings.Files.SelectMany(spec => problems.Try(() => table.Read(spec)) ?? []).Order().ToList();
        RefuseRepeats(rows, problems);

        var statistics = new Statistics(rows, settings)
        {
            Surrogate = settings.Surrogate is { } series
                ? problems.Try(() => SurrogateTable.Read(series, tables, keys))
                : null,
            MayBeEmpty = hasGridded && settings.Files.Count == 0,
        };
        statistics.WarnOfUnusedEntries(problems);
        return statistics;
    }

    public YearActivity OfYear(int year, ProblemList problems)
    {
        var excluded = Rows.FindAll(row => row.Key.Year == year && IsExcluded(row));
        var activity = Rows.TrueForAll(row => row.Key.Year == year)
            ? new YearActivity(year, Rows.FindAll(row => !IsExcluded(row)), excluded)
            : AmongOtherYears(year, excluded, problems);
        RepeatedPoints.Report(activity.Used, problems);

        if (MayBeEmpty || activity.Used.Exists(row => !row.IsMissing || row.Row != default))
            return activity;

        // A year or a table that could not be read has its own error.
        bool yearIsUnread = Rows.Count > 0 && year == 0;
        bool tablesMayBeUnread = Rows.Count == 0 && problems.HasErrors;
        if (!yearIsUnread && !tablesMayBeUnread)
            problems.Error(_settings.Origin, $"There is no activity for {year}. {WhyEmpty(activity)}");

        return activity with
        {
            Used = [],
        };
    }

    /// <summary>Answers for the rows that the ledger of a year has not claimed.</summary>
    public void ClaimRest(int year, ILookup<Name, Name> groupsOf)
    {
        foreach (var row in Rows)
        {
            if (row.Key.Year != year)
                row.Row.Claim(RowUse.OtherYears);
            else if (IsExcluded(row) || !row.Value.IsNumber)
                row.Row.Claim(RowUse.Excluded);
        }

        var followers = new KeySet(Rows.Select(row => row.Key), groupsOf);
        foreach (var value in Surrogate?.Rules ?? [])
        {
            if (followers.HasMatchFor(value.Pattern))
                value.Rows[0].Claim(value.Pattern.Year == year ? RowUse.Excluded : RowUse.OtherYears);
        }
    }

    private bool IsExcluded(Activity row) => _excludedFuels.Contains(row.Key.Fuel);

    private YearActivity AmongOtherYears(int year, List<Activity> excluded, ProblemList problems)
    {
        var rules = _settings.Fill.ConvertAll(rule => Enum.Parse<FillRule>(rule, ignoreCase: true));
        var selection = new YearSelection(year, new GapFilling(rules, Surrogate), problems);
        _series.Value.ForEach(selection.Add);
        selection.Finish(_series.Value);
        return new YearActivity(year, selection.Rows, excluded) { Likely = selection.Likely };
    }

    private static void RefuseRepeats(List<Activity> sorted, ProblemList problems)
    {
        for (int i = 1; i < sorted.Count; i++)
        {
            if (sorted[i].CompareTo(sorted[i - 1]) != 0)
                continue;

            problems.Error(
                sorted[i].Origin,
                $"{sorted[i].Key} also stands in {sorted[i - 1].Origin}. "
                    + "Add the two up, or tell them apart by technology, position or id."
            );
        }
    }

    private void WarnOfUnusedEntries(ProblemList problems)
    {
        var fuels = Rows.Select(row => row.Key.Fuel).ToHashSet();
        foreach (var unknown in _excludedFuels.Where(fuel => fuels.Count > 0 && !fuels.Contains(fuel)))
        {
            problems.Warn(
                WarningCode.UnusedEntry,
                _settings.Exclude.Origin,
                $"No activity has the excluded fuel {Wording.Quote(unknown.Text)}. "
                    + Wording.Suggest(unknown.Text, fuels.Select(fuel => fuel.Text))
            );
        }

        if (_settings.Surrogate is { } table && !_settings.Fill.Contains("surrogate"))
        {
            problems.Warn(
                WarningCode.UnusedEntry,
                table.Origin,
                $"{table.File} fills no gap, because `fill` does not name the rule \"surrogate\". Add it there."
            );
        }
    }

    private string WhyEmpty(YearActivity activity)
    {
        if (activity.Excluded.Count > 0)
            return "All of it is excluded.";

        return Rows.Count == 0
            ? "Add rows to the tables."
            : $"The tables have {Wording.List(Years)}: set `year`, or use {OptionNames.Year}.";
    }
}
