using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Time;

/// <summary>Reads month, weekday and hour weights, and daily temperatures.</summary>
internal static class ProfileTable
{
    private static readonly TableKind Profiles = new("profiles", ["kind", "index", "weight"], ["sector", "region"]);
    private static readonly TableKind Temperatures = new("temperatures", ["date", "temperature"], ["region"]);
    private static readonly Dictionary<string, (int First, int Count)> Kinds = new()
    {
        ["month"] = (1, 12),
        ["weekday"] = (1, 7),
        ["hour"] = (0, 24),
    };

    /// <summary>By kind. A series must be whole, since a missing index could mean zero or a forgotten row.</summary>
    public static ILookup<string, ProfileSeries> Read(TableSpec spec, TableReader tables, KeyReader keys)
    {
        var rows = new List<(string Kind, Key Pattern, Row Row, int Index, double Weight)>();
        foreach (var row in tables.Read(spec, Profiles))
        {
            string kind = Folding.Id(row.Text("kind"));
            var (index, weight) = (row.NeededNumber("index"), row.NeededNumber("weight"));
            if (!Kinds.TryGetValue(kind, out var range))
                row.Error(
                    "kind",
                    $"{Wording.Quote(row.Text("kind"))} is not a kind of profile. {Wording.Suggest(kind, Kinds.Keys)}"
                );
            else if (index is { } i && (i != Math.Floor(i) || i < range.First || i >= range.First + range.Count))
                row.Error(
                    "index",
                    $"The index of a {kind} is a whole number from {range.First} to {range.First + range.Count - 1}. Weekdays start on Monday, and an hour is named for its start."
                );
            else if (index is not null)
                rows.Add((kind, keys.Pattern(row), row, (int)index - range.First, weight ?? 1));
        }
        return rows.GroupBy(r => (r.Kind, r.Pattern))
            .ToLookup(
                g => g.Key.Kind,
                g =>
                {
                    var (first, count) = Kinds[g.Key.Kind];
                    var series = Whole(
                        g.Key.Pattern,
                        [.. g.Select(r => (r.Row, r.Index, r.Weight))],
                        count,
                        i => $"{g.Key.Kind} {i + first}",
                        tables.Problems
                    );
                    if (!(series.Values.Sum() is > 0 and < 1e100))
                        tables.Problems.Error(
                            series.Origin,
                            $"The {g.Key.Kind} weights of {g.Key.Pattern} add up to {Wording.Number(series.Values.Sum())}. Give relative weights, at least one above zero."
                        );
                    return series;
                }
            );
    }

    /// <summary>Daily means in °C for each day of one year. Rows of other years are passed over.</summary>
    public static List<ProfileSeries> ReadTemperatures(TableSpec spec, int year, TableReader tables, KeyReader keys)
    {
        var rows = new List<(Key Pattern, Row Row, int Day, double Celsius)>();
        foreach (var row in tables.Read(spec, Temperatures))
        {
            var (date, celsius) = (row.Date("date"), row.NeededNumber("temperature", signed: true));
            if (Math.Abs(celsius ?? 0) > 70)
                row.Error(
                    "temperature",
                    "This is no daily mean in °C. Convert kelvins or degrees Fahrenheit, and fill in missing days."
                );
            if (date?.Year == year)
                rows.Add((keys.Pattern(row), row, date.Value.DayOfYear - 1, celsius ?? 0));
        }
        var start = new DateOnly(year, 1, 1);
        return
        [
            .. rows.GroupBy(r => r.Pattern)
                .Select(g =>
                    Whole(
                        g.Key,
                        [.. g.Select(r => (r.Row, r.Day, r.Celsius))],
                        start.AddYears(1).DayNumber - start.DayNumber,
                        i => $"{start.AddDays(i):O}",
                        tables.Problems
                    )
                ),
        ];
    }

    private static ProfileSeries Whole(
        Key pattern,
        List<(Row Row, int Index, double Value)> rows,
        int count,
        Func<int, string> name,
        ProblemList problems
    )
    {
        var values = new double?[count];
        foreach (var (row, index, value) in rows)
        {
            if (values[index] is not null)
                problems.Error(row.Origin, $"{name(index)} of {pattern} stands twice. Keep one of the two rows.");
            values[index] = value;
        }
        if (Enumerable.Range(0, count).Where(i => values[i] is null).ToList() is [_, ..] missing)
            problems.Error(
                rows[0].Row.Origin,
                $"The series for {pattern} lacks {Wording.List(missing.Select(name), 5)}. Give every one, with 0 where that is meant."
            );
        return new ProfileSeries(pattern, rows[0].Row.Origin, Array.ConvertAll(values, v => v ?? 0));
    }
}
