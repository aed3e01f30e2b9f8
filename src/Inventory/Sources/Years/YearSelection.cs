using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Sources.Years;

/// <summary>
/// Takes one year out of the statistics. A series that has no row for it is filled by the recipe's rules,
/// or else is NE. It never just vanishes.
/// </summary>
internal sealed class YearSelection(int year, GapFilling filling, ProblemList problems)
{
    private readonly List<Activity> _rows = [];
    private readonly List<Gap> _missing = [];
    private readonly List<Gap> _filled = [];

    /// <summary>Sorted, once <see cref="Finish"/> has been called.</summary>
    public List<Activity> Rows => _rows;

    /// <summary>For each series that is missing, its nearest number as if it were of this year.</summary>
    public List<Activity> Likely => [.. _missing.Select(LikelyRow).OfType<Activity>()];

    public void Add(Series series)
    {
        WarnIfMoved(series);

        var own = series.RowOf(year);
        if (own is not null && own.Value.Notation != Notation.NE)
        {
            _rows.Add(own);
            return;
        }

        var gap = Gap.In(series, year);
        WarnIfRegrouped(gap);
        var filled = series.HeldElsewhere.Contains(year) ? Filling.Nothing : filling.Fill(gap, problems);
        if (filled?.Row is { } row)
            AddFilled(gap, row);
        else if (own is not null)
            _rows.Add(own);
        else if (filled is null && !gap.IsClosed)
            AddMissing(gap);
    }

    /// <summary>Sorts the rows, and warns of what is missing or was filled in.</summary>
    /// <param name="all">Every series, since a filled one may overlap another.</param>
    public void Finish(IReadOnlyList<Series> all)
    {
        _rows.Sort();
        foreach (var gaps in _missing.GroupBy(gap => (gap.Key.Region, gap.NearestRow.Origin.File)))
            WarnOfMissing([.. gaps]);

        WarnOfFilled();
        new FillOverlaps(all, _rows, problems).Report(_filled);
    }

    private void AddFilled(Gap gap, Activity row)
    {
        _rows.Add(row);
        if (row.Value.Value > 0)
            _filled.Add(gap);
    }

    private void AddMissing(Gap gap)
    {
        _missing.Add(gap);
        var missing = gap.NearestRow.MadeOf(Figure.NotEstimated);
        _rows.Add(missing with { Key = gap.Key, IsMissing = true, Citation = $"no row for {year}" });
    }

    private Activity? LikelyRow(Gap gap)
    {
        var nearest = gap.Series.Rows.Where(row => row.Value.IsNumber).MinBy(row => Math.Abs(row.Key.Year - year));
        return nearest is null ? null : nearest with { Key = gap.Key };
    }

    /// <summary>Points are often numbered anew in each region, so one id in two regions may be two sources.</summary>
    private void WarnIfMoved(Series series)
    {
        var first = series.Rows[0];
        if (series.Rows.Find(row => row.Key.Region != first.Key.Region && !Sites.AreNear(row, first)) is not { } moved)
            return;

        problems.Warn(
            WarningCode.MovedPoint,
            moved.Origin,
            $"The point {Wording.Quote(moved.Id)} of {moved.Key} is taken to be that of {first.Key}, which has moved. "
                + "If they are two sources, give each an `id` of its own."
        );
    }

    /// <summary>Only where the change of form lies next to this year, so that the year's result rests on it.</summary>
    private void WarnIfRegrouped(Gap gap)
    {
        bool isHeldNearby =
            gap.Series.HeldElsewhere.Contains(year) || gap.Neighbours.Any(neighbour => neighbour.Row is null);
        if (!isHeldNearby || gap.Neighbours.FirstOrDefault(neighbour => neighbour.IsActive)?.Row is not { } row)
            return;

        int other = gap.Series.HeldElsewhere.MinBy(held => Math.Abs(held - year));
        string holders = row.Position is null
            ? "the fuel is divided among other technologies, or not at all"
            : "its site has another sector, fuel or technology";
        problems.Warn(
            WarningCode.RegroupedSeries,
            row.Origin,
            $"{row.Key} has no number for {other}, when {holders}. Those rows are taken to replace it, "
                + "so that nothing is counted twice. "
                + $"Write NO for {other} to confirm that, or add the row if it is missing."
        );
    }

    /// <param name="gaps">Of one region in one file.</param>
    private void WarnOfMissing(List<Gap> gaps)
    {
        static string Name(Gap gap) => Wording.Joined(" / ", $"{gap.Key}", gap.NearestRow.Id);

        var names = gaps.Select(Name).Distinct().ToList();
        var years = gaps.SelectMany(gap => gap.YearsAround).Distinct().Order().ToList();
        static string Have(int count) => count == 1 ? "has" : "have";
        problems.Warn(
            WarningCode.MissingActivity,
            gaps[0].NearestRow.Origin,
            $"{Wording.List(names, 5)} {Have(names.Count)} no row, though {Wording.List(years)} {Have(years.Count)}. "
                + "That is NE (not estimated), and is in no total. "
                + "Add the row, write NO if the source is not there, or name a rule in `fill` under [activity].",
            gaps.Select(gap => new MissingSeries(gap.Key))
        );
    }

    private void WarnOfFilled()
    {
        var filled = Rows.FindAll(row => row.IsFilled);
        if (filled.Count == 0)
            return;

        problems.Warn(
            WarningCode.FilledActivity,
            new Origin(filled[0].Origin.File),
            $"{filled.Count:N0} of the values of {year} had to be filled in, "
                + $"such as {filled[0].Key} ({filled[0].Filled}). The totals mark them.",
            new FilledSources()
        );
    }
}
