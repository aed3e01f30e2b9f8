using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Inventory.Formats.Text;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Tables;

/// <summary>A sheet with its header found. It turns the lines below into rows of the long form.</summary>
internal sealed class Table
{
    private readonly Lazy<char?> _decimalMark;

    /// <summary>Right beneath the header, if it has a unit for every value column.</summary>
    private readonly SheetLine? _unitLine;

    public Table(HeadedSheet headed, string file, TableSpec spec, TableKind kind, TableReader reader)
    {
        Sheet = headed.Sheet;
        Header = headed.Header;
        File = file;
        Spec = spec;
        Kind = kind;
        Reader = reader;
        _decimalMark = new(FindDecimalMark);

        List<int> places = Header.Wide is null ? [Header.Index.GetValueOrDefault(Header.Value, -1)] : Header.Categories;
        _unitLine = FindUnitLine(places);
        Values = places.ConvertAll(ValueColumnAt);
        TitleUnit = FindTitleUnit();
        RefuseValuesWithoutUnit();
    }

    public Sheet Sheet { get; }

    public Header Header { get; }

    public string File { get; }

    public TableSpec Spec { get; }

    public TableKind Kind { get; }

    public TableReader Reader { get; }

    public List<ValueColumn> Values { get; }

    /// <summary>From a line such as "Unit: 10^4 t" above the header; empty if there is none.</summary>
    public string TitleUnit { get; }

    /// <summary>Asked for only by a number such as 1.234, which needs it. Null if the file leaves it open.</summary>
    public char? DecimalMark => Spec.Dialect.Decimal ?? _decimalMark.Value;

    /// <summary>Each is entered in the account as it is read.</summary>
    public IEnumerable<Row> Rows(InputAccount account)
    {
        var unread = new UnreadColumns(Header, account);
        var body = Below().Where(line => line.Number != _unitLine?.Number);
        foreach (var line in new DataLines(this).Among(body))
        {
            unread.Note(line);
            foreach (var value in Values)
                yield return new Row(this, line, value, account.Add(line.Number));
        }
    }

    private static string Unbracketed(SheetCell cell) => cell.Text.Trim('(', ')', '[', ']');

    /// <summary>The lines under the header that have anything of their own in them.</summary>
    private IEnumerable<SheetLine> Below()
    {
        static bool HasText(SheetLine line) =>
            Array.Exists(line.Cells, cell => !cell.IsBlank && cell.Kind != CellKind.Merged);

        return Sheet.Lines.Where(line => line.Number > Header.Line.Number && HasText(line));
    }

    private SheetLine? FindUnitLine(List<int> places)
    {
        foreach (var line in Below().Take(1))
        {
            if (places.TrueForAll(i => Reader.IsUnit(Unbracketed(line[i]))) && !Reader.IsRegion(line.Texts.First()))
                return line;
        }
        return null;
    }

    private ValueColumn ValueColumnAt(int place)
    {
        string heading = Header.Line[place].Text;
        var (name, remark) = Headings.Split(heading);
        string beneath = _unitLine is { } units ? Unbracketed(units[place]) : "";

        // In "Coal (washed)" the remark is part of a fuel's name.
        bool isPartOfName = Header.Wide is not (null or "year") && !Reader.IsUnit(remark) && !remark.Any(char.IsDigit);
        if (isPartOfName)
            return new ValueColumn(place, heading, beneath);

        return new ValueColumn(place, name, remark.Length > 0 ? remark : beneath);
    }

    /// <summary>The last that a title states, in one cell or over the cells of a line.</summary>
    private string FindTitleUnit()
    {
        var titles = Header.Titles.SelectMany(line => line.Texts.Prepend(string.Join(' ', line.Texts)));
        return titles.Select(UnitIn).OfType<string>().LastOrDefault() ?? "";
    }

    private string? UnitIn(string title)
    {
        if (Headings.StatedUnit(title) is { } stated)
            return stated;

        // The letter lets a title be all remark, as "(kt)" is.
        string remark = Headings.Split("x" + title).Remark;
        return Reader.IsUnit(remark) ? remark : null;
    }

    private void RefuseValuesWithoutUnit()
    {
        bool allHaveOne =
            Header.Index.ContainsKey("unit") || Spec.Constants.ContainsKey("unit") || TitleUnit.Length > 0;
        if (!Kind.Needs.Contains("unit") || allHaveOne || Values.Find(value => value.Unit.Length == 0) is not { } bare)
            return;

        throw new InputException(
            new Origin(File, Header.Line.Number),
            $"No unit is given for {Wording.Quote(Header.Line[bare.Index].Text)}. Add a unit column, "
                + "put the unit in the heading as in \"value (kt)\", "
                + "or in the recipe give constants = { unit = \"kt\" }."
                + (Header.Wide is null ? "" : " List a column that holds no values in `ignore`.")
        );
    }

    /// <summary>
    /// From the numbers that can be read only one way. Failing those, commas between cells mean points.
    /// </summary>
    private char? FindDecimalMark()
    {
        var marks = new HashSet<char>();
        bool mayGroupByCommas = false;
        foreach (string number in NumbersWithMarks())
        {
            if (NumberText.Evidence(number) is { } mark)
                marks.Add(mark);
            mayGroupByCommas |= number.Contains(',') && NumberText.Read(number, '.') is not null;
        }

        return marks.Count switch
        {
            1 => marks.First(),
            0 when Sheet.Separator == ',' && !mayGroupByCommas => '.',
            _ => null,
        };
    }

    private IEnumerable<string> NumbersWithMarks()
    {
        var numeric = Header.Index.Where(column => !RowFields.TextColumns.Contains(column.Key));
        int[] places = [.. numeric.Select(column => column.Value), .. Header.Categories];
        return Below()
            .SelectMany(line => places.Select(i => line[i]))
            .Where(cell => cell.Kind == CellKind.Text && cell.Text.AsSpan().ContainsAny(".,．，"))
            .Select(cell => Folding.Plain(cell.Text).TrimEnd('%', ' '));
    }
}
