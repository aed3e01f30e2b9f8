namespace Inventory.Tests.Combinations;

/// <summary>A year's sources, by "Years and gaps" in docs/yearly.md and "Point sources" in docs/space.md.</summary>
internal sealed class NaiveActivity(Plan plan)
{
    /// <summary>Told by reference from an NO that a table states.</summary>
    private static readonly Quantity Held = new(0, "NO");

    private readonly List<NaiveSeries> all =
    [
        .. plan.Of(TableKind.Activity)
            .SelectMany(table => table.Rows)
            .Where(row => !plan.Exclude.Contains(row.Keys.Fuel))
            .GroupBy(row => (Keys: row.Keys.Undated, Site: row.Site?.Identity ?? ""))
            .Select(rows => new NaiveSeries(rows.Key.Keys, rows.Key.Site, [.. rows])),
    ];

    public List<NaiveSource> Sources()
    {
        var sources = all.Select(Source).OfType<NaiveSource>().ToList();
        if (sources.TrueForAll(source => source.Amount == Quantity.Missing))
            throw new RefusedException("no activity in the year");
        return plan.PointsAreIncluded ? [.. sources.Select(source => LessPoints(source, sources))] : sources;
    }

    private NaiveSource? Source(NaiveSeries series)
    {
        var basis = NaiveUnit.Of(series.Rows[0]).Basis;
        var keys = series.Keys with { Year = plan.Year };
        var source = new NaiveSource(keys, Quantity.Missing, basis) { IsPoint = series.Site != "" };
        var stated = series.In(plan.Year);
        if (stated is { Notation: not "NE" })
            return source with { Amount = Amount(stated) };
        if (IsHeld(series, plan.Year))
            return stated is null ? null : source with { Amount = Amount(stated) };

        var known = Known(series);
        foreach (string rule in plan.Fill)
        {
            if (Filled(rule, keys, known) is not { } amount)
                continue;
            if (ReferenceEquals(amount, Held))
                return stated is null ? null : source with { Amount = Amount(stated) };
            if (amount.IsNumber || amount.IsGap)
                return source with { Amount = amount, IsFilled = amount.IsNumber };
            return source with { Amount = amount.OrNoRow };
        }

        if (stated is not null)
            return source with { Amount = Amount(stated) };
        int?[] nearest = [Before(known.Keys), After(known.Keys)];
        return nearest.OfType<int>().All(year => known[year].Notation is "NO" or "NA" or "IE") ? null : source;
    }

    /// <summary>What a series says in each year, with NO where others hold its activity.</summary>
    private Dictionary<int, Quantity> Known(NaiveSeries series)
    {
        Dictionary<int, Quantity> known = [];
        foreach (int year in World.Years)
        {
            if (IsHeld(series, year) && !IsCutOff(series, year))
                known[year] = Held;
            else if (series.In(year) is { } row)
                known[year] = Amount(row);
        }

        return known;
    }

    /// <summary>Whether the series is lacking beside its kin in some year from a held one to that of the gap.</summary>
    private bool IsCutOff(NaiveSeries series, int held) =>
        World.Years.Any(year =>
            (year - held) * (year - plan.Year) <= 0
            && series.In(year) is null or { Notation: "NE" }
            && !IsHeld(series, year)
            && all.Exists(other => series.IsKinOf(other) && other.Occurs(year))
        );

    private bool IsHeld(NaiveSeries series, int year)
    {
        if (series.In(year) is { Notation: not "NE" })
            return false;
        if (series.In(year) is null && IsDenied(series, year))
            return true;

        var others = all.Where(other => other.Site == series.Site && other.Occurs(year)).ToList();
        if (series.Site != "")
            return others.Exists(other => !series.EverStandsWith(other));

        var family = others.FindAll(series.IsKinOf);
        if (series.Keys.Technology == "")
            return family.Count > 0 && !family.Exists(series.EverStandsWith);
        return family is [{ Keys.Technology: "" } whole]
            && (series.Rows.TrueForAll(own => own.Keys.Year > year) || !series.EverStandsWith(whole));
    }

    private bool IsDenied(NaiveSeries series, int year)
    {
        var family = all.FindAll(series.IsKinOf);
        return !family.Exists(other => other.Occurs(year))
            && family.Exists(other =>
                other.Keys.Fuel == series.Keys.Fuel
                && other.Keys.Technology == ""
                && other.In(year) is { Notation: "NO" }
                && !other.Years.Any()
            );
    }

    private Quantity? Filled(string rule, Keys keys, Dictionary<int, Quantity> known)
    {
        var estimated = known.Keys.Where(year => known[year].Notation != "NE").ToList();
        int? before = Before(estimated);
        int? after = After(estimated);
        if (rule == "interpolate")
            return before is { } from && after is { } to ? Interpolated(from, known[from], to, known[to]) : null;

        bool takesLater = rule == "surrogate" && after - plan.Year < plan.Year - before;
        if ((takesLater ? after : before ?? after) is not { } year)
            return null;
        if (rule == "carry")
            return known[year];

        double? change = SurrogateChange(keys, year);
        if (change is null)
            return null;
        if (ReferenceEquals(known[year], Held))
            return Held;
        return known[year].IsNumber ? known[year].Times(change.Value) : null;
    }

    private Quantity? Interpolated(int from, Quantity first, int to, Quantity last)
    {
        if (!first.IsNumberOrNo || !last.IsNumberOrNo)
            return null;
        if (!first.IsNumber && !last.IsNumber)
            return ReferenceEquals(last, Held) ? last : first;
        return new Quantity(first.Number + (last.Number - first.Number) * (plan.Year - from) / (to - from));
    }

    private double? SurrogateChange(Keys keys, int since)
    {
        var table = plan.Of(TableKind.Surrogate).Single();
        var now = Match.Find(table, keys, _ => true);
        var then = Match.Find(table, keys with { Year = since }, _ => true);
        if (now is null || then is null)
            return null;
        if (now.Before[0].Keys.Undated != then.Before[0].Keys.Undated)
            throw new RefusedException("a surrogate from two series");
        return now.Number(row => row.Value) / then.Number(row => row.Value);
    }

    private int? Before(IEnumerable<int> years) => years.Where(year => year < plan.Year).Max(year => (int?)year);

    private int? After(IEnumerable<int> years) => years.Where(year => year > plan.Year).Min(year => (int?)year);

    private static Quantity Amount(Row row) =>
        row.IsNumber ? new Quantity(row.Value * NaiveUnit.Of(row).Size) : new Quantity(0, row.Notation);

    private static NaiveSource LessPoints(NaiveSource total, List<NaiveSource> sources)
    {
        if (total is { IsPoint: true, Amount.IsGap: true } && TotalOf(total, sources) is { Amount.IsNumber: true })
            return total with { Amount = new Quantity(0, "IE") };

        double located = sources
            .Where(s => s.IsPoint && ReferenceEquals(TotalOf(s, sources), total))
            .Sum(s => s.Amount.Number);
        if (!total.Amount.IsNumber || located == 0)
            return total;
        if (located > total.Amount.Number)
            throw new RefusedException("points above their total");
        return total with { Amount = new Quantity(total.Amount.Number - located) };
    }

    private static NaiveSource? TotalOf(NaiveSource point, List<NaiveSource> sources) =>
        sources.Find(s =>
            !s.IsPoint && s.Keys == point.Keys && !s.Amount.Notation.Contains("IE", StringComparison.Ordinal)
        ) ?? sources.Find(s => !s.IsPoint && s.Keys == point.Keys with { Technology = "" });
}
