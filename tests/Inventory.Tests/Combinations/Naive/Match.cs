namespace Inventory.Tests.Combinations;

/// <summary>The rows that apply to a source: those of a year before and a year after, which may be the same.</summary>
internal sealed record Match(List<Row> Before, List<Row> After, double WeightOfAfter)
{
    /// <summary>By "Which row applies" and "Rows for some years only" in docs/tables.md.</summary>
    public static Match? Find(InputTable table, Keys source, Func<Row, bool> wanted)
    {
        int year = source.Year.GetValueOrDefault();
        var rivals = table
            .Rows.Where(row => wanted(row) && Covers(row.Keys, source))
            .Where(row => table.Years != "" || row.Keys.Year is null || row.Keys.Year == year)
            .GroupBy(row => row.Keys with { Year = row.Keys.Year is null ? null : year })
            .ToList();
        if (rivals.Count == 0)
            return null;

        var winners = rivals.Where(one => rivals.All(other => IsAsSpecific(one.Key, other.Key))).ToList();
        if (winners.Count != 1)
            throw new RefusedException("rival rows");
        return InYear([.. winners[0]], year, table.Years);
    }

    public double Between(double before, double after) => before + (after - before) * WeightOfAfter;

    public double Number(Func<Row, double> of) => Between(of(Before.Single()), of(After.Single()));

    private static Match InYear(List<Row> series, int year, string rule)
    {
        int? earlier = series.Where(row => row.Keys.Year <= year).Max(row => row.Keys.Year);
        int? later = series.Where(row => row.Keys.Year >= year).Min(row => row.Keys.Year);
        int? from = earlier ?? later;
        int? to = rule == "interpolate" ? later ?? earlier : from;
        double weight = from == to ? 0 : ((double?)(year - from) / (to - from)).GetValueOrDefault();
        return new Match(series.FindAll(r => r.Keys.Year == from), series.FindAll(r => r.Keys.Year == to), weight);
    }

    private static bool Covers(Keys row, Keys source) =>
        (row.Region == "" || Plan.Groups.GetValueOrDefault(row.Region, [row.Region]).Contains(source.Region))
        && (row.Sector == "" || row.Sector == source.Sector)
        && (row.Fuel == "" || row.Fuel == source.Fuel)
        && (row.Technology == "" || row.Technology == (source.Technology == "" ? "(none)" : source.Technology));

    private static bool IsAsSpecific(Keys one, Keys other) =>
        Ranks(one).Zip(Ranks(other)).All(pair => pair.First >= pair.Second);

    private static int[] Ranks(Keys keys) =>
        [
            Plan.Regions.Contains(keys.Region) ? 2 : Stated(keys.Region),
            Stated($"{keys.Year}"),
            Stated(keys.Sector),
            Stated(keys.Fuel),
            Stated(keys.Technology),
        ];

    private static int Stated(string key) => key == "" ? 0 : 1;
}
