using Inventory.Quantities;

namespace Inventory.Sources;

/// <summary>A year that a series has no estimate of, and the nearest rows on either side that have one.</summary>
internal sealed record Gap(int Year, Activity? Before, Activity? After)
{
    /// <summary>The earlier of two that are equally near.</summary>
    public Activity? Nearest
    {
        get
        {
            if (Before is null || After is null)
                return Before ?? After;

            return Year - Before.Key.Year <= After.Key.Year - Year ? Before : After;
        }
    }

    /// <param name="series">The rows of one source, the earliest first.</param>
    /// <param name="year">The year that is wanted.</param>
    public static Gap In(List<Activity> series, int year)
    {
        var known = series.FindAll(row => row.Value.Notation != Notation.NE);
        return new Gap(year, known.FindLast(row => row.Key.Year < year), known.Find(row => row.Key.Year > year));
    }
}
