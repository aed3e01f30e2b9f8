using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Sources;

/// <summary>The activity of every year, and the recipe's rules for taking one year out of it.</summary>
internal sealed class Statistics
{
    private readonly ActivitySettings _settings;
    private readonly GapFilling _filling;
    private readonly bool _mayBeEmpty;

    private Statistics(List<Activity> rows, ActivitySettings settings, GapFilling filling, bool mayBeEmpty)
    {
        Rows = rows;
        _settings = settings;
        _filling = filling;
        _mayBeEmpty = mayBeEmpty;
    }

    /// <summary>Sorted by key and position, which are unique across the files.</summary>
    public List<Activity> Rows { get; }

    /// <summary>Those that some row is of, the earliest first.</summary>
    public IEnumerable<int> Years => Rows.Select(row => row.Key.Year).Distinct().Order();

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

        var rules = settings.Fill.ConvertAll(rule => Enum.Parse<FillRule>(rule, ignoreCase: true));
        var surrogate = settings.Surrogate is { } series
            ? problems.Try(() => SurrogateTable.Read(series, tables, keys))
            : null;

        bool mayBeEmpty = hasGridded && settings.Files.Count == 0;
        return new Statistics(rows, settings, new GapFilling(rules, surrogate), mayBeEmpty);
    }

    public YearActivity OfYear(int year, ProblemList problems)
    {
        var excludedFuels = ExcludedFuels(problems);
        var rows = _filling.Year(Rows, year, problems);
        var activity = new YearActivity(
            year,
            Used: rows.FindAll(row => !excludedFuels.Contains(row.Key.Fuel)),
            Excluded: rows.FindAll(row => excludedFuels.Contains(row.Key.Fuel))
        );

        // A year or a table that could not be read has its own error.
        bool yearIsUnread = Rows.Count > 0 && year == 0;
        bool tablesMayBeUnread = Rows.Count == 0 && problems.HasErrors;
        bool isReported = yearIsUnread || tablesMayBeUnread;
        if (activity.Used.Count == 0 && !_mayBeEmpty && !isReported)
            problems.Error(_settings.Origin, $"There is no activity for {year}. {WhyEmpty(activity)}");

        return activity;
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
                    + "Add the two up, or tell them apart by technology or position."
            );
        }
    }

    private HashSet<Name> ExcludedFuels(ProblemList problems)
    {
        var excluded = _settings.Exclude.Value.Select(Name.Of).ToHashSet();
        var fuels = Rows.Select(row => row.Key.Fuel).ToHashSet();
        foreach (var unknown in excluded.Where(fuel => fuels.Count > 0 && !fuels.Contains(fuel)))
        {
            problems.Warn(
                _settings.Exclude.Origin,
                $"No activity has the excluded fuel {Wording.Quote(unknown.Text)}. "
                    + Wording.Suggest(unknown.Text, fuels.Select(fuel => fuel.Text))
            );
        }
        return excluded;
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
