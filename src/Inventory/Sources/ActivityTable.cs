using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Sources;

/// <summary>Reads one table of statistics. Its own totals are told from its rows, and held against them.</summary>
internal sealed class ActivityTable(string? nation, TableReader tables, KeyReader keys)
{
    private static readonly TableKind Kind = new(
        "activity",
        ["region", "year", "sector", "fuel", "value", "unit"],
        ["technology", "source", "lon", "lat", "id", "height", .. RowFields.SpreadColumns]
    );

    private readonly Dictionary<string, bool> _meansTotal = [];

    public List<Activity> Read(TableSpec spec)
    {
        List<Activity> rows = [];
        List<Activity> totals = [];
        foreach (var row in tables.Read(spec, Kind))
        {
            if (Array.Exists(RowFields.KeyColumns, column => IsTotalOver(row, column)))
                totals.Add(ReadTotal(row));
            else
                rows.Add(ReadActivity(row));

            if (rows.Count > Limits.TableRows)
            {
                throw new InputException(
                    row.Origin,
                    $"The table has more than {Limits.TableRows:N0} values. Split it by year or by sector."
                );
            }
        }

        totals.AddRange(Subtotals.TakeFrom(rows));
        totals.ForEach(total => total.Row.Claim(RowUse.Excluded));
        ActivityTotals.Check(totals, rows, tables.Problems);
        return rows;
    }

    private Activity ReadActivity(Row row)
    {
        var key = KeyOf(row, column => column == "technology" ? row.Text(column) : row.Needed(column));
        var value = row.Figure("value");
        var unit = row.Unit();
        if (value.IsNumber && unit is { IsAmount: false })
            row.Error("unit", "Activity needs the unit of an amount, such as kt, TJ or bricks.");

        return ActivityOf(row, key, value, unit, unitFits: unit is { IsAmount: true });
    }

    /// <summary>The keys that it sums over are blank. It may lack a value, and have the unit of its rows.</summary>
    private Activity ReadTotal(Row row)
    {
        var key = KeyOf(row, column => IsTotalOver(row, column) ? "" : row.Text(column));
        var value = row.Text("value").Length == 0 ? Figure.NotEstimated : row.Figure("value");
        var unit = row.Unit();
        return ActivityOf(row, key, value, unit, unitFits: unit is not null);
    }

    private static Activity ActivityOf(Row row, Key key, Figure value, Unit? unit, bool unitFits)
    {
        if (value.Notation == Notation.BDL || (value.IsNumber && !unitFits))
            value = Figure.NotEstimated;

        var position = row.Position(needed: false);
        return new Activity(key, value, unit ?? Unit.One, row.Origin)
        {
            Row = row.Id,
            Position = position,
            Id = position is null ? "" : row.Text("id"),
            IsMissing = row.Text("value").Length == 0,
            Height = row.Number("height"),
            Spread = row.Spread(value),
            Citation = row.Text("source"),
        };
    }

    private Key KeyOf(Row row, Func<string, string> text) =>
        new(
            text("region").Length == 0 ? Name.None : keys.Region(row, groups: false),
            text("year").Length == 0 ? 0 : row.Year("year"),
            keys.Name(text("sector")),
            keys.Name(text("fuel")),
            keys.Name(text("technology"))
        );

    /// <summary>Whether the row is a total over this key, as a word such as "Total" in its place says.</summary>
    private bool IsTotalOver(Row row, string column)
    {
        // The word counts where it stands for the region, heads a column, or starts a row with no region.
        bool wordCounts = column == "region" || row.IsAcross(column) || row.Text("region").Length == 0;
        return wordCounts && MeansTotal(row.Text(column));
    }

    private bool MeansTotal(string text)
    {
        if (_meansTotal.TryGetValue(text, out bool meansTotal))
            return meansTotal;

        bool isNation = nation is not null && Folding.Compact(text) == Folding.Compact(nation);
        meansTotal = isNation || (Headings.IsTotal(text) && !keys.IsRegion(text));
        _meansTotal[text] = meansTotal;
        return meansTotal;
    }
}
