namespace Inventory.Tests.Combinations;

/// <summary>The activity rows that differ only in their year.</summary>
internal sealed record NaiveSeries(Keys Keys, string Site, List<Row> Rows)
{
    /// <summary>The years in which it stands: those with a number or C.</summary>
    public IEnumerable<int> Years =>
        Rows.Where(row => row.Notation is "" or "C").Select(row => row.Keys.Year.GetValueOrDefault());

    public Row? In(int year) => Rows.Find(row => row.Keys.Year == year);

    public bool Occurs(int year) => In(year) is { Notation: "" or "C" };

    /// <summary>Of the same site, or of the same region, sector and fuel.</summary>
    public bool IsKinOf(NaiveSeries other) =>
        other.Site == Site && (Site != "" || other.Keys with { Technology = Keys.Technology } == Keys);

    public bool EverStandsWith(NaiveSeries other) => Years.Intersect(other.Years).Any();
}
