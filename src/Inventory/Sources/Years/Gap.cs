using Inventory.Keys;

namespace Inventory.Sources.Years;

/// <summary>
/// A year for which a series has no row, or NE, and what it says of the nearest years on either side.
/// </summary>
internal sealed record Gap(Series Series, int Year, Neighbour? Before, Neighbour? After)
{
    /// <summary>The earlier of two that are equally near.</summary>
    public Neighbour? Nearest
    {
        get
        {
            if (Before is null || After is null)
                return Before ?? After;

            return Year - Before.Year <= After.Year - Year ? Before : After;
        }
    }

    public IEnumerable<Neighbour> Neighbours => new[] { Before, After }.OfType<Neighbour>();

    /// <summary>The row that is nearest in time, which says where the source stands and what it is called.</summary>
    public Activity NearestRow => Series.Rows.OrderBy(row => Math.Abs(row.Key.Year - Year)).First();

    /// <summary>The nearest year on each side that has a row.</summary>
    public IEnumerable<int> YearsAround
    {
        get
        {
            var years = Series.Rows.Select(row => row.Key.Year).ToList();
            return years.Where(other => other < Year).TakeLast(1).Concat(years.Where(other => other > Year).Take(1));
        }
    }

    public Key Key => NearestRow.Key with { Year = Year };

    /// <summary>Whether the tables say, on each side that they speak of, that the source is not there.</summary>
    public bool IsClosed
    {
        get
        {
            // A row between the neighbours is NE, which says that the source may well be there.
            bool IsNearer(Activity row) => !(row.Key.Year <= Before?.Year) && !(row.Key.Year >= After?.Year);

            return !Series.Rows.Exists(IsNearer) && !Neighbours.Any(neighbour => neighbour.IsActive);
        }
    }

    public static Gap In(Series series, int year)
    {
        var stated = series.Known.Select(row => new Neighbour(row.Key.Year, row));
        // Once the form has changed, what the old form held says nothing of a part that is then lacking.
        bool Reaches(int other) =>
            !series.Lacking.Exists(lacking => Math.Min(other, year) <= lacking && lacking <= Math.Max(other, year));

        var held = series.HeldElsewhere.Where(Reaches).Select(other => new Neighbour(other, Row: null));
        var known = stated.Concat(held).OrderBy(neighbour => neighbour.Year).ToList();
        return new Gap(series, year, known.FindLast(n => n.Year < year), known.Find(n => n.Year > year));
    }
}
