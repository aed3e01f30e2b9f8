using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Tables;

/// <summary>A line taken as a table's header: which of its cells are which of our columns.</summary>
internal sealed class Header
{
    /// <summary>How far down the header is looked for.</summary>
    private const int LinesSearched = 100;

    /// <summary>Columns whose heading may carry a remark in brackets. Elsewhere a remark might be a unit that would go unheeded.</summary>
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

    private readonly List<(string Column, int Index)> _twins = [];

    private Header(Line line, List<Line> titles, TableSpec spec, TableKind kind)
    {
        (Line, Titles) = (line, titles);
        var unclaimed = Enumerable
            .Range(0, line.Cells.Length)
            .Where(i => !line[i].IsBlank && line[i].Kind != CellKind.Merged)
            .ToList();
        unclaimed.RemoveAll(i => spec.Ignore.Exists(heading => Same(heading, line[i].Text)));
        void Claim(IEnumerable<string> columns, Func<string, string, bool> fits)
        {
            foreach (string column in columns.Where(c => !Index.ContainsKey(c)).ToList())
            {
                foreach (int i in unclaimed.FindAll(i => fits(column, line[i].Text)))
                {
                    unclaimed.Remove(i);
                    if (!Index.TryAdd(column, i))
                        _twins.Add((column, i));
                }
            }
        }

        string Bare(string column, string heading) =>
            MayBeRemarked.Contains(column) ? Headings.Split(heading).Name : heading;
        var free = kind.Columns.Except(spec.Columns.Keys).ToList();
        Claim(spec.Columns.Keys, (column, heading) =>
            Same(spec.Columns[column], heading) || Same(spec.Columns[column], Bare(column, heading))
        );
        Claim(free, (column, heading) => Same(column, heading) || Same(column, Bare(column, heading)));
        free.RemoveAll(spec.Constants.ContainsKey);
        Claim(free, (column, heading) => Headings.Translation(Bare(column, heading)) == column);
        Claim(free.Intersect(kind.Needs), (column, heading) => Headings.Likeness(Bare(column, heading)) == column);

        bool Lacks(string column) =>
            kind.Columns.Contains(column) && !Index.ContainsKey(column) && !spec.Constants.ContainsKey(column);
        var years = unclaimed.FindAll(i => Headings.Year(Headings.Split(line[i].Text).Name) is not null);
        Value = kind.Needs.FirstOrDefault(c => c is "value" or "share") ?? "";
        Wide = spec.Wide
            ?? (
                !Lacks(Value) ? null
                : Lacks("year") && years.Count > 0 ? "year"
                : kind.Needs.FirstOrDefault(c => c is "fuel" or "pollutant" && Lacks(c))
            );
        Categories =
            Wide is null ? []
            : Wide == "year" ? years
            : unclaimed;

        // Yearbooks often leave the corner above the regions empty.
        if (
            Categories.Count > 0
            && Lacks("region")
            && kind.Needs.Contains("region")
            && Wide != "region"
            && Index.Values.Concat(Categories).Min() is var first and > 0
            && line[first - 1].IsBlank
        )
            Index["region"] = first - 1;

        // A row of data may hold a year too, but it names no column.
        if (spec.Wide is null && Index.Count == 0)
            (Wide, Categories) = (null, []);
        Unknown = [.. unclaimed.Except(Categories)];
        Missing =
        [
            .. kind
                .Needs.Union(spec.Columns.Keys)
                .Where(c => Lacks(c) && c != "unit" && !(Categories.Count > 0 && (c == Wide || c == Value))),
        ];
    }

    public Line Line { get; }

    /// <summary>The lines above it.</summary>
    public List<Line> Titles { get; }

    public Dictionary<string, int> Index { get; } = [];

    /// <summary>The column that holds the table's numbers, if it has one such.</summary>
    public string Value { get; }

    /// <summary>The key that runs across the top of a wide table.</summary>
    public string? Wide { get; }

    /// <summary>The value columns of a wide table.</summary>
    public List<int> Categories { get; }

    public List<int> Unknown { get; }

    /// <summary>A unit may come from elsewhere, so it is never among these.</summary>
    public List<string> Missing { get; }

    public (bool Whole, int Named) Score => (Missing.Count == 0, Index.Count + (Wide == "year" ? 1 : 0));

    /// <summary>The line near the top that has all needed columns and names most; null if there are no cells at all.</summary>
    public static Header? Find(Sheet sheet, TableSpec spec, TableKind kind)
    {
        Header? best = null;
        var above = new List<Line>();
        foreach (var line in sheet.Lines.Where(l => l.Texts.Any()).Take(LinesSearched))
        {
            var header = new Header(line, [.. above], spec, kind);
            if (best is null || header.Score.CompareTo(best.Score) > 0)
                best = header;
            if (best is { Missing.Count: 0, Index.Count: > 1 })
                break;
            above.Add(line);
        }
        return best;
    }

    /// <exception cref="InputException">The table cannot be read under this header.</exception>
    public void Check(string file, TableSpec spec, TableKind kind, ProblemList problems)
    {
        var origin = new Origin(file, Line.Number);
        if (Missing.Count > 0)
        {
            string column = Missing[0];
            string? near = Wording.Nearest(
                spec.Columns.GetValueOrDefault(column, column),
                Unknown.Concat(Categories).Select(i => Line[i].Text)
            );
            throw new InputException(
                origin,
                $"The {kind.Name} table has no column {Wording.List(Missing.Select(c => spec.Columns.GetValueOrDefault(c, c)))}; its headings are {Wording.List(Line.Texts.Select(Wording.Quote))}. "
                    + (
                        near is null
                            ? $"Add it, or in the recipe give columns = {{ {column} = \"its heading\" }} or constants = {{ {column} = \"its value\" }}."
                            : $"Did you mean {Wording.Quote(near)}? Rename it, or in the recipe give columns = {{ {column} = {Wording.Quote(near)} }}."
                    )
            );
        }
        if (_twins is [var (twin, index), ..])
            throw new InputException(
                origin,
                $"Columns {Index[twin] + 1} and {index + 1} are both headed {twin}. Rename or remove one."
            );
        if (
            spec.Constants.Keys.Concat(Wide is null ? [] : [Wide, Value]).FirstOrDefault(Index.ContainsKey) is { } given
        )
            throw new InputException(
                origin,
                $"The table has a column {given}, and the recipe's `constants` or `wide` gives it too. Remove one, or list the heading in `ignore`."
            );

        // A key column that goes unseen would make its rows match everything.
        foreach (string heading in Unknown.Select(i => Line[i].Text))
        {
            var absent = kind
                .MayHave.Intersect([.. RowFields.KeyColumns, "to_fuel", "to_technology", "unit"])
                .Except(Index.Keys)
                .Except(spec.Constants.Keys)
                .ToList();
            if (absent.Find(c => c == Headings.Likeness(heading) || Wording.IsSlip(heading, c)) is { } column)
                problems.Warn(
                    origin,
                    $"The column {Wording.Quote(heading)} is not known, and is ignored. If it is {column}, rename it; if not, list it in `ignore`."
                );
        }
    }

    private static bool Same(string a, string b) => Folding.Compact(a) == Folding.Compact(b);
}
