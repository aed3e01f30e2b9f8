using Inventory.Diagnostics;
using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>The input rows that differ between two runs, matched by their keys, so that moving a row or renaming a file is no change.</summary>
internal static class ChangedRows
{
    public static List<ChangedInput> Between(StoredRun before, StoredRun after) =>
        [
            .. Compare("activity", Activity(before), Activity(after), eitherSide: true),
            .. Compare("step", Steps(before), Steps(after), eitherSide: true),
            .. Compare("control", Controls(before), Controls(after), eitherSide: true),
            .. Compare("factor", Factors(before), Factors(after), eitherSide: false),
            .. Compare("proxy", Proxies(before), Proxies(after), eitherSide: false),
        ];

    /// <summary>A factor or a proxy that only one run uses has not changed: its source came or went.</summary>
    private static IEnumerable<ChangedInput> Compare(
        string kind,
        IEnumerable<Row> before,
        IEnumerable<Row> after,
        bool eitherSide
    )
    {
        ILookup<string, Row> was = before.Distinct().ToLookup(r => Folding.Id(r.What)),
            now = after.Distinct().ToLookup(r => Folding.Id(r.What));
        static string Shown(IEnumerable<Row> rows) =>
            string.Join("; ", rows.Select(r => r.Shown).Distinct().Order(StringComparer.Ordinal));
        return from key in now.Select(g => g.Key).Union(was.Select(g => g.Key))
            where
                (eitherSide || (was.Contains(key) && now.Contains(key)))
                && !was[key].Select(r => r.Essence).ToHashSet().SetEquals(now[key].Select(r => r.Essence))
            let row = now[key].Concat(was[key]).First()
            select new ChangedInput(kind, row.What, Shown(was[key]), Shown(now[key]), row.Origin);
    }

    private static IEnumerable<Row> Activity(StoredRun run) =>
        run.Activity.Select(a => new Row(
            Keys(
                a.Region,
                a.Sector,
                a.Fuel,
                a.Technology,
                a.Given,
                a.Lon is { } lon ? new LonLat(lon, a.Lat!.Value).ToString() : ""
            ),
            Text(a.Value, a.Unit, a.Notation),
            Text(a.Amount, a.Measure, a.Notation),
            new Origin(a.File, a.Line)
        ));

    private static IEnumerable<Row> Steps(StoredRun run) =>
        run
            .Sources.SelectMany(s => s)
            .DistinctBy(s => s.Step)
            .SelectMany(run.StepsOf)
            .Select(s => new Row(
                $"{s.Kind} of {s.Pattern}{(Keys(s.ToFuel, s.ToTechnology) is { Length: > 0 } to ? $" to {to}" : "")}",
                Text(s.Value, s.Unit, "NE") + (s.Conversion.Length > 0 ? $", by {s.Conversion}" : ""),
                Text(s.Multiplier, "", "NE"),
                new Origin(s.File, s.Line)
            ));

    private static IEnumerable<Row> Controls(StoredRun run) =>
        Rates(run)
            .Where(r => r.Rate.Retained != 1)
            .Select(r => new Row(
                r.What,
                $"{Wording.Number(100 * (1 - r.Rate.Retained))}% removed",
                Text(r.Rate.Retained, "", ""),
                default
            ));

    /// <summary>A derived pollutant or a share follows its parent, whose own row names the cause.</summary>
    private static IEnumerable<Row> Factors(StoredRun run) =>
        Rates(run)
            .Select(r => new Row(
                r.What,
                (
                    r.Rate.File.Length > 0 ? Text(r.Rate.Value, r.Rate.Unit, r.Rate.Notation)
                    : r.Rate.Uncontrolled is null ? r.Rate.Notation
                    : "derived"
                ) + (r.Rate.Conversion.Length > 0 ? $", by {r.Rate.Conversion}" : ""),
                r.Rate.Essence,
                new Origin(r.Rate.File, r.Rate.Line)
            ));

    private static IEnumerable<Row> Proxies(StoredRun run) =>
        run
            .Map.Parts.Where(p => p.Lon is null)
            .Select(p => (p.Sector, Text: $"{Wording.Number(p.Share)} × {p.Proxy}"))
            .Distinct()
            .Select(p => new Row(p.Sector, p.Text, p.Text, default));

    private static IEnumerable<(string What, RateRecord Rate)> Rates(StoredRun run) =>
        run
            .Sources.SelectMany(s => s)
            .Where(s => s.Amount is not null)
            .DistinctBy(s => s.Rates)
            .SelectMany(s =>
                run.Rates[s.Rates].Values.Select(rate => ($"{rate.Pollutant} of {Keys(s.Fuel, s.Technology)}", rate))
            );

    private static string Keys(params string[] keys) => Wording.Joined(" / ", keys);

    private static string Text(double? value, string unit, string notation) =>
        Wording.Figure(value, unit, notation, 12);

    /// <summary>Rows are the same if their essence is: 1 kt is 1000 t.</summary>
    private sealed record Row(string What, string Shown, string Essence, Origin Origin);
}
