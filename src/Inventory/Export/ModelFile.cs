using Inventory.Time;

namespace Inventory.Export;

/// <summary>A file for a model, and what each of its records is the mean of.</summary>
/// <param name="Name">Without a folder.</param>
/// <param name="Records">In the order of time.</param>
/// <param name="Overlap">How many of the last records are also the next file's first.</param>
internal sealed record ModelFile(string Name, IReadOnlyList<Period> Records, int Overlap = 0)
{
    /// <summary>Without those that count for the next file.</summary>
    public IEnumerable<Period> OwnRecords => Records.Take(Records.Count - Overlap);

    /// <summary>Those in which a record starts or ends.</summary>
    public IEnumerable<int> Years =>
        Records.SelectMany(period => new[] { period.Start.Year, period.Last.Year }).Distinct();

    /// <summary>A record for each hour of a day.</summary>
    public static ModelFile OfDay(string name, DateTime day, int overlap = 0)
    {
        var hours = Enumerable.Range(0, 24 + overlap).Select(hour => new Period(day.AddHours(hour)));
        return new ModelFile(name, [.. hours], overlap);
    }
}
