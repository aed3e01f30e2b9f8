using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Inventory.Formats.Text;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Tables;

/// <summary>A sheet with its header found. It turns the lines below into rows of the long form, and passes over what is not data.</summary>
internal sealed class Table
{
    private readonly Sheet _sheet;
    private readonly TableKind _kind;
    private readonly Lazy<char?> _decimal;
    private readonly Line? _unitLine;
    private readonly List<ValueColumn> _values;

    public Table(Sheet sheet, Header header, string file, TableSpec spec, TableKind kind, TableReader reader)
    {
        (_sheet, Header, File, Spec, _kind, Reader) = (sheet, header, file, spec, kind, reader);
        _decimal = new(FindDecimalMark);
        List<int> indices = header.Wide is not null
            ? header.Categories
            : [header.Index.GetValueOrDefault(header.Value, -1)];
        var next = Below().FirstOrDefault();
        if (
            next.Cells is not null
            && indices.TrueForAll(i => reader.IsUnit(next[i].Text.Trim('(', ')', '[', ']')))
            && !Reader.IsRegion(next.Texts.First())
        )
            _unitLine = next;
        _values = indices.ConvertAll(ValueColumnAt);

        TitleUnit = header
            .Titles.SelectMany(line => line.Texts.Prepend(string.Join(' ', line.Texts)))
            .Select(title =>
                Headings.StatedUnit(title)
                ?? (Headings.Split("x" + title).Remark is var remark && reader.IsUnit(remark) ? remark : null)
            )
            .LastOrDefault(unit => unit is not null)
            ?? "";
        if (
            kind.Needs.Contains("unit")
            && !header.Index.ContainsKey("unit")
            && !spec.Constants.ContainsKey("unit")
            && TitleUnit.Length == 0
            && _values.Find(v => v.Unit.Length == 0) is { } bare
        )
        {
            throw new InputException(
                new Origin(file, header.Line.Number),
                $"No unit is given for {Wording.Quote(header.Line[bare.Index].Text)}. Add a unit column, put the unit in the heading as in \"value (kt)\", or in the recipe give constants = {{ unit = \"kt\" }}."
                    + (header.Wide is null ? "" : " List a column that holds no values in `ignore`.")
            );
        }
    }

    public Header Header { get; }

    public string File { get; }

    public TableSpec Spec { get; }

    public TableReader Reader { get; }

    /// <summary>From a line such as "Unit: 10^4 t" above the header; empty if there is none.</summary>
    public string TitleUnit { get; }

    /// <summary>Asked for only by a number such as 1.234, which needs it. Null if the file does not settle it.</summary>
    public char? DecimalMark => Spec.Dialect.Decimal ?? _decimal.Value;

    public IEnumerable<Row> Rows()
    {
        // A line of prose is a footnote only if no data follows it.
        var doubtful = new List<Line>();
        int lastNumber = Header.Line.Number;
        bool apart = false;
        foreach (var line in Below().Where(l => l.Number != _unitLine?.Number))
        {
            apart |= line.Number > lastNumber + 1;
            lastNumber = line.Number;
            if (line.HasStrayQuote)
                throw new InputException(
                    new Origin(File, line.Number),
                    "A quotation mark is not closed, so the cells cannot be told apart. Remove it, or put the whole cell in quotes and double the mark."
                );
            if (
                IsWords(line, out string first)
                && (Headings.IsNote(first) || line.Texts.SequenceEqual(Header.Line.Texts))
            )
                continue;
            if (
                first.Length > 0
                && !Reader.IsRegion(first)
                && line.Texts.Count() < (apart ? Math.Max(2, _kind.Needs.Length - 1) : 2)
            )
            {
                doubtful.Add(line);
                continue;
            }
            doubtful.Add(line);
            foreach (var data in doubtful)
            {
                if (Fits(data))
                {
                    foreach (var value in _values)
                        yield return new Row(this, data, value);
                }
            }
            doubtful.Clear();
            apart = false;
        }
        foreach (var line in doubtful)
            Reader.Problems.Warn(
                new Origin(File, line.Number),
                $"{Wording.Quote(string.Join(", ", line.Texts))} was passed over as a footnote. If it is data, complete the row; if not, start it with \"Note:\"."
            );
    }

    private IEnumerable<Line> Below() =>
        _sheet.Lines.Where(line =>
            line.Number > Header.Line.Number
            && !Array.TrueForAll(line.Cells, c => c.IsBlank || c.Kind == CellKind.Merged)
        );

    /// <summary>Whether the line has no figure where figures stand; if so, its first text.</summary>
    private bool IsWords(Line line, out string first)
    {
        static bool IsFigure(Cell cell) =>
            cell.Kind != CellKind.Merged
            && !cell.IsBlank
            && (
                Row.KeyOf(cell.Text) is not null
                || Headings.IsFormulaError(cell.Text)
                || !cell.Text.Any(c => char.IsLetter(c) && c is not ('e' or 'E'))
            );
        bool words =
            _values[0].Index < 0
                ? !Array.Exists(line.Cells, IsFigure)
                : !_values.Exists(v => IsFigure(line[v.Index])) || line.Texts.SequenceEqual(Header.Line.Texts);
        first = words ? line.Texts.First() : "";
        return words;
    }

    /// <summary>In a text file, cells beyond the header mean that a separator inside a cell has shifted the others.</summary>
    private bool Fits(Line line)
    {
        int width = Array.FindLastIndex(Header.Line.Cells, c => !c.IsBlank) + 1;
        for (int i = width; _sheet.Separator is not null && i < line.Cells.Length; i++)
        {
            if (line[i].IsBlank || (i < Header.Line.Cells.Length && !char.IsAsciiDigit(line[i].Text[0])))
                continue;
            Reader.Problems.Error(
                new Origin(File, line.Number),
                $"The row has more cells than the header has headings: {Wording.Quote(line[i].Text)} is left over. Put a cell that holds the separator, such as 1,234, in quotes."
            );
            return false;
        }
        return true;
    }

    private ValueColumn ValueColumnAt(int index)
    {
        string heading = Header.Line[index].Text;
        var (name, remark) = Headings.Split(heading);

        // In "Coal (washed)" the remark is part of a fuel's name.
        if (Header.Wide is not (null or "year") && !Reader.IsUnit(remark) && !remark.Any(char.IsDigit))
            (name, remark) = (heading, "");
        return new ValueColumn(
            index,
            name,
            remark.Length > 0 ? remark : _unitLine?[index].Text.Trim('(', ')', '[', ']') ?? ""
        );
    }

    /// <summary>From the numbers that can be read only one way. Failing those, a comma-separated file has decimal points.</summary>
    private char? FindDecimalMark()
    {
        int[] columns =
        [
            .. Header.Index.Where(c => !RowFields.TextColumns.Contains(c.Key)).Select(c => c.Value),
            .. Header.Categories,
        ];
        var marks = new HashSet<char?>();
        bool commas = false;
        foreach (
            var cell in Below()
                .SelectMany(line => columns.Select(i => line[i]))
                .Where(c => c.Kind == CellKind.Text && c.Text.AsSpan().ContainsAny(".,．，"))
        )
        {
            string plain = Folding.Plain(cell.Text).TrimEnd('%', ' ');
            marks.Add(NumberText.Evidence(plain));
            commas |= plain.Contains(',') && NumberText.Read(plain, '.') is not null;
        }
        marks.Remove(null);
        return marks.Count == 1 ? marks.First()
            : marks.Count == 0 && _sheet.Separator == ',' && !commas ? '.'
            : null;
    }
}
