using Inventory.Quantities;

namespace Inventory.Sources.Years;

/// <summary>Follows point sources from year to year: by their id, or else by their position.</summary>
internal static class Sites
{
    /// <summary>
    /// About 100 m. Points this near, which never stand in one year, are one whose position or sector was corrected.
    /// With two ids, they are one only in the very same place.
    /// </summary>
    private const double NearDegrees = 0.001;

    /// <summary>The rows of each site.</summary>
    public static IEnumerable<List<Activity>> Of(IEnumerable<Activity> points)
    {
        var sites = new List<Site>();
        foreach (var same in points.GroupBy(point => (point.Key.Sector, point.Id)))
        {
            var parts = same.Key.Id.Length == 0 ? ByPosition(same) : ById([.. same]);
            sites.AddRange(parts.Select(rows => new Site([.. rows])));
        }

        var neighbourhoods = sites.GroupBy(site => site.Rows[0].Key.Region);
        return neighbourhoods.SelectMany(JoinCorrected).Select(site => site.Rows);
    }

    public static bool AreNear(Activity a, Activity b) => new Site([a]).DistanceTo(new Site([b])) <= NearDegrees;

    /// <summary>
    /// An id that stands in two places in one year is a name only within its region, or is none at all.
    /// </summary>
    private static IEnumerable<IEnumerable<Activity>> ById(List<Activity> rows)
    {
        static bool IsOnePlace(IEnumerable<Activity> rows) =>
            rows.GroupBy(row => row.Key.Year).All(year => ByPosition(year).Count() == 1);

        if (IsOnePlace(rows))
            return [rows];

        return rows.GroupBy(row => row.Key.Region).SelectMany(own => IsOnePlace(own) ? [own] : ByPosition(own));
    }

    private static IEnumerable<IEnumerable<Activity>> ByPosition(IEnumerable<Activity> rows) =>
        rows.GroupBy(row => (row.Key.Region, row.Position));

    private static List<Site> JoinCorrected(IEnumerable<Site> sites)
    {
        // From west to east, so that only the last few can be near the next.
        var joined = new List<Site>();
        foreach (var site in sites.OrderBy(site => site.Position.Lon).ThenBy(site => site.Position.Lat))
        {
            var near = Enumerable
                .Reverse(joined)
                .TakeWhile(other => site.Position.Lon - other.Position.Lon <= NearDegrees);
            if (near.Where(site.MayBe).MinBy(site.DistanceTo) is { } same)
                same.Rows.AddRange(site.Rows);
            else
                joined.Add(site);
        }
        return joined;
    }

    private sealed class Site(List<Activity> rows)
    {
        public List<Activity> Rows => rows;

        public LonLat Position { get; } = rows[0].Position.GetValueOrDefault();

        private IEnumerable<string> Ids => rows.Select(row => row.Id).Where(id => id.Length > 0);

        public double DistanceTo(Site other) =>
            double.Hypot(Position.Lon - other.Position.Lon, Position.Lat - other.Position.Lat);

        public bool MayBe(Site other) =>
            DistanceTo(other) <= NearDegrees
            && (Position == other.Position || Ids.Union(other.Ids).Count() <= 1)
            && !rows.Exists(row => other.Rows.Exists(its => its.Key.Year == row.Key.Year));
    }
}
