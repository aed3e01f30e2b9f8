using Inventory.Quantities;

namespace Inventory.Sources.Years;

/// <summary>The rows of one source through the years.</summary>
internal sealed class Series(IEnumerable<Activity> rows)
{
    /// <summary>The earliest first.</summary>
    public List<Activity> Rows { get; } = [.. rows.OrderBy(row => row.Key.Year)];

    /// <summary>
    /// The years in which other rows hold its activity: its own breakdown, the whole that it is a part of,
    /// or the same site with another fuel or technology. It counts as zero in those.
    /// </summary>
    public List<int> HeldElsewhere { get; } = [];

    /// <summary>The years in which it has no estimate, beside others of its fuel or site that do not hold it.</summary>
    public List<int> Lacking { get; } = [];

    public int FirstYear => Rows[0].Key.Year;

    public int LastYear => Rows[^1].Key.Year;

    /// <summary>Whether it is a region's figure for all technologies.</summary>
    public bool IsUndivided => Rows[0] is { Position: null, Key.Technology.IsNone: true };

    /// <summary>Those for which it has a number, or a key other than NE.</summary>
    public IEnumerable<Activity> Known => Rows.Where(row => row.Value.Notation != Notation.NE);

    /// <summary>The years in which it has a number, or C.</summary>
    public IEnumerable<int> ActiveYears =>
        Rows.Where(row => row.Value is { IsNumber: true } or { Notation: Notation.C }).Select(row => row.Key.Year);

    public Activity? RowOf(int year) => Rows.Find(row => row.Key.Year == year);

    /// <summary>Whether it only serves to say that a fuel, in whatever technology, is not there in a year.</summary>
    public bool DeniesFuelIn(int year) =>
        RowOf(year) is { Value.Notation: Notation.NO, Key.Technology.IsNone: true } && !ActiveYears.Any();

    /// <summary>Whether the two are ever active in the same year.</summary>
    public bool Meets(Series other) => ActiveYears.Intersect(other.ActiveYears).Any();
}
