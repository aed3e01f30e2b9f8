using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Tables;

/// <summary>A line taken as a table's header: where our columns stand in it, and what runs across its top.</summary>
internal sealed class Header
{
    private readonly TableSpec _spec;
    private readonly TableKind _kind;
    private readonly HeadingMatch _match;

    public Header(SheetLine line, List<SheetLine> titles, TableSpec spec, TableKind kind)
    {
        Line = line;
        Titles = titles;
        _spec = spec;
        _kind = kind;
        _match = new HeadingMatch(line, spec, kind);

        var years = _match.Unclaimed.FindAll(i => Headings.Year(Headings.Split(line[i].Text).Name) is not null);
        Value = kind.Needs.FirstOrDefault(column => column is "value" or "share") ?? "";
        Wide = spec.Wide ?? InferWide(hasYears: years.Count > 0);
        Categories = Wide switch
        {
            null => [],
            "year" => years,
            _ => _match.Unclaimed,
        };
        ClaimEmptyCorner();

        // A row of data may hold a year too, but it names no column.
        if (spec.Wide is null && Index.Count == 0)
        {
            Wide = null;
            Categories = [];
        }

        Unknown = [.. _match.Unclaimed.Except(Categories)];
        Missing = [.. kind.Needs.Union(spec.Columns.Keys).Where(IsMissing)];
    }

    public SheetLine Line { get; }

    /// <summary>The lines above it.</summary>
    public List<SheetLine> Titles { get; }

    /// <summary>The place of each of our columns.</summary>
    public Dictionary<string, int> Index => _match.Index;

    /// <summary>The column that holds the table's numbers, if it has one such.</summary>
    public string Value { get; }

    /// <summary>The key that runs across the top of a wide table.</summary>
    public string? Wide { get; }

    /// <summary>The places of the value columns of a wide table.</summary>
    public List<int> Categories { get; }

    /// <summary>The places of the headings that mean nothing to this kind of table.</summary>
    public List<int> Unknown { get; }

    /// <summary>The columns that are needed and not there.</summary>
    public List<string> Missing { get; }

    public bool IsWhole => Missing.Count == 0;

    /// <summary>Whether no further line, and no other separator, need be tried.</summary>
    public bool IsConvincing => IsWhole && Index.Count > 1;

    /// <summary>Of two lines, the higher is the likelier header: a whole one, and then one that names more.</summary>
    public int Score => (IsWhole ? Limits.TableColumns : 0) + Index.Count + (Wide == "year" ? 1 : 0);

    /// <exception cref="InputException">The table cannot be read under this header.</exception>
    public void Check(string file, ProblemList problems)
    {
        var origin = new Origin(file, Line.Number);
        if (Objection() is { } objection)
            throw new InputException(origin, objection);

        // A key column that goes unseen would make its rows match everything.
        string[] keys = [.. RowFields.KeyColumns, "to_fuel", "to_technology", "unit"];
        var absent = _kind.MayHave.Intersect(keys).Where(Lacks).ToList();
        foreach (string heading in Unknown.Select(i => Line[i].Text))
        {
            if (absent.Find(key => key == Headings.Likeness(heading) || Wording.IsSlip(heading, key)) is { } meant)
            {
                problems.Warn(
                    WarningCode.MisspeltColumn,
                    origin,
                    $"The column {Wording.Quote(heading)} is not known, and is ignored. "
                        + $"If it is {meant}, rename it; if not, list it in `ignore`."
                );
            }
        }
    }

    /// <summary>Whether the recipe lists a heading in `ignore`.</summary>
    public bool Ignores(string heading) =>
        _spec.Ignore.Exists(ignored => Folding.Compact(ignored) == Folding.Compact(heading));

    private bool Lacks(string column) =>
        _kind.Columns.Contains(column) && !Index.ContainsKey(column) && !_spec.Constants.ContainsKey(column);

    /// <summary>A unit may come from elsewhere, and a wide table has its key and its values across the top.</summary>
    private bool IsMissing(string column)
    {
        bool runsAcross = Categories.Count > 0 && (column == Wide || column == Value);
        return Lacks(column) && column != "unit" && !runsAcross;
    }

    /// <summary>A table with no column of values has a column for each year, fuel or pollutant.</summary>
    private string? InferWide(bool hasYears)
    {
        if (!Lacks(Value))
            return null;
        if (Lacks("year") && hasYears)
            return "year";

        return _kind.Needs.FirstOrDefault(column => column is "fuel" or "pollutant" && Lacks(column));
    }

    /// <summary>Yearbooks often leave the corner above the regions empty.</summary>
    private void ClaimEmptyCorner()
    {
        bool needsRegions = _kind.Needs.Contains("region") && Lacks("region") && Wide != "region";
        if (Categories.Count == 0 || !needsRegions)
            return;

        int corner = Index.Values.Concat(Categories).Min() - 1;
        if (corner >= 0 && Line[corner].IsBlank)
            Index["region"] = corner;
    }

    private string? Objection()
    {
        if (!IsWhole)
            return $"{MissingColumns()} {RemedyFor(Missing[0])}";
        if (_match.Clash is { } clash)
            return $"{clash} Rename or remove one.";

        var fromRecipe = _spec.Constants.Keys.Concat(Wide is null ? [] : [Wide, Value]);
        if (fromRecipe.FirstOrDefault(Index.ContainsKey) is not { } twice)
            return null;

        return $"The table has a column {twice}, and the recipe's `constants` or `wide` gives it too. "
            + "Remove one, or list the heading in `ignore`.";
    }

    private string MissingColumns()
    {
        string headings = Wording.List(Line.Texts.Select(Wording.Quote));
        string missing = Wording.List(Missing.Select(HeadingOf));
        return $"The {_kind.Name} table has no column {missing}; its headings are {headings}.";
    }

    private string RemedyFor(string column)
    {
        var spare = Unknown.Concat(Categories).Select(i => Line[i].Text);
        if (Wording.Nearest(HeadingOf(column), spare) is not { } near)
        {
            return $"Add it, or in the recipe give columns = {{ {column} = \"its heading\" }} "
                + $"or constants = {{ {column} = \"its value\" }}.";
        }

        string quoted = Wording.Quote(near);
        return $"Did you mean {quoted}? Rename it, or in the recipe give columns = {{ {column} = {quoted} }}.";
    }

    private string HeadingOf(string column) => _spec.Columns.GetValueOrDefault(column, column);
}
