using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Sources;

/// <summary>Reads the statistics of every year.</summary>
internal static class ActivityTable
{
    private static readonly TableKind Kind = new(
        "activity",
        ["region", "year", "sector", "fuel", "value", "unit"],
        ["technology", "source", "lon", "lat", "height", .. RowFields.SpreadColumns]
    );

    /// <summary>Sorted by key and position, which must be unique across the files.</summary>
    public static List<Activity> Read(ActivitySettings settings, TableReader tables, KeyReader keys)
    {
        List<Activity> rows =
        [
            .. settings
                .Files.SelectMany(spec => tables.Problems.Try(() => Read(spec, settings.Total, tables, keys)) ?? [])
                .Order(),
        ];
        for (int i = 1; i < rows.Count; i++)
        {
            if (rows[i].CompareTo(rows[i - 1]) == 0)
                tables.Problems.Error(
                    rows[i].Origin,
                    $"{rows[i].Key} also stands in {rows[i - 1].Origin}. Add the two up, or tell them apart by technology or position."
                );
        }
        return rows;
    }

    /// <summary>The series that gaps may be made to follow: a value for each year, under any keys.</summary>
    public static RuleIndex<SurrogateValue> ReadSurrogate(TableSpec spec, TableReader tables, KeyReader keys)
    {
        var values = tables
            .Read(spec, new TableKind("surrogate", ["year", "value"], ["region", "sector", "fuel", "technology"]))
            .Where(row => row.Needed("year").Length > 0 && row.Text("value").Length > 0 && row.KeyIn("value") is null)
            .Select(row => new SurrogateValue(keys.Pattern(row), row.Number("value") ?? 0, row.Origin))
            .GroupBy(v => v.Pattern)
            .ToList();
        foreach (var twins in values.Where(g => g.Count() > 1))
            tables.Problems.Error(
                twins.Last().Origin,
                $"{twins.Key} also stands in {twins.First().Origin}. Keep one of the two."
            );
        return new(values.Select(g => g.First()), keys.GroupsOf);
    }

    private static List<Activity> Read(TableSpec spec, string? nation, TableReader tables, KeyReader keys)
    {
        List<Activity> rows = [],
            totals = [];
        var isTotal = new Dictionary<string, bool>();
        bool IsTotal(string text) =>
            isTotal.TryGetValue(text, out bool known)
                ? known
                : isTotal[text] =
                    (nation is not null && Folding.Compact(text) == Folding.Compact(nation))
                    || (Headings.IsTotal(text) && !keys.IsRegion(text));

        foreach (var row in tables.Read(spec, Kind))
        {
            // The word stands for the region, heads a column of a wide table, or starts a row that has no region.
            bool noRegion = row.Text("region").Length == 0;
            bool Sums(string column) =>
                (column == "region" || noRegion || row.IsAcross(column)) && IsTotal(row.Text(column));
            bool total = Array.Exists(RowFields.KeyColumns, Sums);
            string Text(string column) =>
                !total ? row.Needed(column)
                : Sums(column) ? ""
                : row.Text(column);

            var key = new Key(
                Text("region").Length == 0 ? Name.None : keys.Region(row, groups: false),
                Text("year").Length == 0 ? 0 : row.Year("year"),
                keys.Name(Text("sector")),
                keys.Name(Text("fuel")),
                keys.Name(Sums("technology") ? "" : row.Text("technology"))
            );
            var value = total && row.Text("value").Length == 0 ? Figure.NotEstimated : row.Figure("value");
            var unit = row.Unit("unit");
            if (unit is { IsAmount: false } && value.IsNumber && !total)
                row.Error("unit", "Activity needs the unit of an amount, such as kt, TJ or bricks.");
            if (
                value.Notation == Notation.BDL
                || (value.IsNumber && unit is not { IsAmount: true } && !(total && unit is not null))
            )
                value = Figure.NotEstimated;
            (total ? totals : rows).Add(
                new Activity(key, value, unit ?? Unit.One, row.Origin)
                {
                    Position = row.Position(needed: false),
                    Height = row.Number("height"),
                    Spread = row.Spread(value),
                    Citation = row.Text("source"),
                }
            );
            if (rows.Count > Limits.TableRows)
                throw new InputException(
                    row.Origin,
                    $"The table has more than {Limits.TableRows:N0} values. Split it by year or by sector."
                );
        }
        ActivityTotals.Check(totals, rows, tables.Problems);
        return rows;
    }
}
