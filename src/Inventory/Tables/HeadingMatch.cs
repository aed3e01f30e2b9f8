using Inventory.Formats.Sheets;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Tables;

/// <summary>Which cells of a line are headings of which of our columns. The surest ways of matching go first.</summary>
internal sealed class HeadingMatch
{
    /// <summary>
    /// Columns whose heading may carry a remark in brackets. Elsewhere a remark might be a unit that would go unheeded.
    /// </summary>
    private static readonly string[] MayBeRemarked =
    [
        .. RowFields.KeyColumns,
        "value",
        "share",
        "sd",
        "low",
        "high",
        "lon",
        "lat",
    ];

    private readonly SheetLine _line;

    public HeadingMatch(SheetLine line, TableSpec spec, TableKind kind)
    {
        _line = line;
        Unclaimed = [.. Enumerable.Range(0, line.Cells.Length).Where(i => IsHeading(line[i], spec))];

        Claim(spec.Columns.Keys, (column, heading) => IsCalled(spec.Columns[column], column, heading));

        var unnamed = kind.Columns.Except(spec.Columns.Keys).ToList();
        Claim(unnamed, (column, heading) => IsCalled(column, column, heading));

        unnamed.RemoveAll(spec.Constants.ContainsKey);
        Claim(unnamed, (column, heading) => Headings.Translation(WithoutRemark(column, heading)) == column);
        Claim(unnamed.Intersect(kind.Needs), (column, heading) =>
            Headings.Likeness(WithoutRemark(column, heading)) == column
        );
    }

    /// <summary>The place of each of our columns that the line has.</summary>
    public Dictionary<string, int> Index { get; } = [];

    /// <summary>The places of the headings that are none of ours, and that the recipe does not ignore.</summary>
    public List<int> Unclaimed { get; }

    /// <summary>What is wrong with the first column that two cells claim to head; null if there is none.</summary>
    public string? Clash { get; private set; }

    private static bool IsHeading(SheetCell cell, TableSpec spec) =>
        !cell.IsBlank && cell.Kind != CellKind.Merged && !spec.Ignore.Exists(heading => Same(heading, cell.Text));

    private static bool IsCalled(string name, string column, string heading) =>
        Same(name, heading) || Same(name, WithoutRemark(column, heading));

    private static string WithoutRemark(string column, string heading) =>
        MayBeRemarked.Contains(column) ? Headings.Split(heading).Name : heading;

    private static bool Same(string a, string b) => Folding.Compact(a) == Folding.Compact(b);

    private void Claim(IEnumerable<string> columns, Func<string, string, bool> fits)
    {
        foreach (string column in columns.Except(Index.Keys).ToList())
        {
            foreach (int place in Unclaimed.FindAll(i => fits(column, _line[i].Text)))
            {
                Unclaimed.Remove(place);
                if (!Index.TryAdd(column, place))
                    Clash ??= $"Columns {Index[column] + 1} and {place + 1} are both headed {column}.";
            }
        }
    }
}
