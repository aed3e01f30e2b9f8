using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Analysis.Baselines;

/// <summary>Finds where an inventory has left its baseline by more than the tolerances.</summary>
internal sealed class DriftFinder(double relative, double absoluteKg, double moved, double shiftCells)
{
    /// <summary>A last-digit difference can tip the rounding of a stored number, so no tolerance is finer than these.</summary>
    private const double FinestShare = 2e-9,
        FinestShift = 2e-6;

    /// <summary>The definition first, then the maps, then the totals; the largest first within each.</summary>
    public List<Drift> Between(Baseline before, Baseline after) =>
        [
            .. Definition(before, after),
            .. before.Grid.Matches(after.Grid)
                ? Maps(before, after).OrderByDescending(d => d.Size)
                : Enumerable.Empty<Drift>(),
            .. Totals(before, after),
        ];

    private static IEnumerable<Drift> Definition(Baseline before, Baseline after)
    {
        static Drift Of(string what, object was, object now) =>
            new(DriftKind.Definition, "", "", "", $"{was}", $"{now}", what, 1);
        static string Named(string scenario) => scenario.Length > 0 ? scenario : "none";
        if (before.Year != after.Year)
            yield return Of("another year", before.Year, after.Year);
        if (before.Scenario != after.Scenario)
            yield return Of("another scenario", Named(before.Scenario), Named(after.Scenario));
        if (!before.Grid.Matches(after.Grid))
            yield return Of("another grid, so no map is compared", before.Grid, after.Grid);
    }

    /// <summary>Kilograms of CO2 and of a metal do not compare, so a change is ranked by its share of its pollutant's total.</summary>
    private IEnumerable<Drift> Totals(Baseline before, Baseline after)
    {
        static Dictionary<(string Region, string Sector, string Pollutant), Figure?> Rows(Baseline b) =>
            b.Totals.ToDictionary(t => (t.Region, t.Sector, t.Pollutant), t => (Figure?)t.Kg);
        static Dictionary<string, double> Whole(Baseline b) =>
            b.Totals.GroupBy(t => t.Pollutant).ToDictionary(g => g.Key, g => g.Sum(t => t.Kg.Value));
        static string Text(Figure? kg) =>
            kg is not { } figure ? "absent"
            : figure.IsNumber ? $"{Wording.Number(figure.Value, 10)} kg"
            : figure.KeyText;
        var (old, fresh, oldWhole, freshWhole) = (Rows(before), Rows(after), Whole(before), Whole(after));
        var drifts = new List<Drift>();
        foreach (var key in fresh.Keys.Union(old.Keys))
        {
            var (was, now) = (old.GetValueOrDefault(key), fresh.GetValueOrDefault(key));
            double from = was?.Value ?? 0,
                change = (now?.Value ?? 0) - from;
            if (
                was?.Notation == now?.Notation
                && Math.Abs(change) <= Math.Max(absoluteKg, Math.Max(relative, FinestShare) * from)
            )
                continue;
            string what =
                was is null ? "appeared"
                : now is null ? "vanished"
                : was.Value.Notation != now.Value.Notation ? "notation changed"
                : from == 0 ? "up from zero"
                : (change > 0 ? "+" : "") + Percent(change / from);
            double size =
                change == 0
                    ? 0
                    : Math.Abs(change)
                        / Math.Max(
                            oldWhole.GetValueOrDefault(key.Pollutant),
                            freshWhole.GetValueOrDefault(key.Pollutant)
                        );
            drifts.Add(
                new Drift(DriftKind.Total, key.Region, key.Sector, key.Pollutant, Text(was), Text(now), what, size)
            );
        }
        return drifts.OrderByDescending(d => d.Size);
    }

    private IEnumerable<Drift> Maps(Baseline before, Baseline after)
    {
        var (old, fresh) = (
            before.Totals.ToLookup(t => (t.Sector, t.Pollutant)),
            after.Totals.ToLookup(t => (t.Sector, t.Pollutant))
        );
        double diagonal = double.Hypot(after.Grid.Columns - 1, after.Grid.Rows - 1);

        // A map that only one side has is one whose totals are all zero on the other, and those are compared.
        foreach (
            var (was, now) in before.Maps.Join(
                after.Maps,
                m => (m.Sector, m.Pollutant),
                m => (m.Sector, m.Pollutant),
                (a, b) => (a, b)
            )
        )
        {
            // The share that moved is ½ Σ |Δ share| over the cells and the outside. Pooling or signing cells can only lower that sum.
            double blocks = was.Blocks.Zip(now.Blocks, (a, b) => Math.Abs(b - a)).Sum(),
                signed = was.Signed.Zip(now.Signed, (a, b) => Math.Abs(b - a)).Max();
            double least = (Math.Max(blocks, signed) + Math.Abs(now.Outside - was.Outside)) / 2;
            double inside = Math.Min(1 - was.Outside, 1 - now.Outside),
                shift = inside > 0 ? double.Hypot(now.Centre[0] - was.Centre[0], now.Centre[1] - was.Centre[1]) : 0;

            // Totals that change unevenly move mass between regions. They answer for that themselves, so it is allowed here.
            double explained = BetweenRegions(old[(was.Sector, was.Pollutant)], fresh[(was.Sector, was.Pollutant)]);
            if (
                least <= Math.Max(moved, FinestShare) + explained
                && (shift == 0 || shift <= Math.Max(shiftCells, FinestShift) + (explained * diagonal / inside))
            )
                continue;
            string what =
                $"at least {Percent(least)} moved"
                + (explained > FinestShare ? $" (the totals explain {Percent(explained)})" : "")
                + $", centre by {Wording.Number(shift, 3)} cells";
            yield return new Drift(DriftKind.Map, "", was.Sector, was.Pollutant, Text(was), Text(now), what, least);
        }
    }

    /// <summary>½ Σ |Δ share of the region|: the most that can move on the map while each region keeps its own pattern.</summary>
    private static double BetweenRegions(IEnumerable<BaselineTotal> before, IEnumerable<BaselineTotal> after)
    {
        double old = before.Sum(t => t.Kg.Value),
            fresh = after.Sum(t => t.Kg.Value);
        return old == 0 || fresh == 0
            ? 0
            : before
                .Select(t => (t.Region, Share: -t.Kg.Value / old))
                .Concat(after.Select(t => (t.Region, Share: t.Kg.Value / fresh)))
                .GroupBy(t => t.Region, t => t.Share)
                .Sum(shares => Math.Abs(shares.Sum())) / 2;
    }

    private static string Text(MapPattern map) =>
        map.Outside >= 1
            ? "all outside"
            : $"centre ({Wording.Number(map.Centre[0])}, {Wording.Number(map.Centre[1])})"
                + (map.Outside > 0 ? $", {Percent(map.Outside)} outside" : "");

    private static string Percent(double share) => Wording.Number(100 * share, 3) + "%";
}
