using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Csv;
using Inventory.Formats.Parquet;
using Inventory.Formats.Sheets;
using Inventory.Formats.Text;
using Inventory.Formats.Workbooks;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Tables;

/// <summary>The one reader of every table. A file's kind is told by its bytes, not by its name.</summary>
internal sealed class TableReader(InputFiles files, UnitParser units, ProblemList problems, Dialect? general = null)
{
    public ProblemList Problems => problems;

    public UnitParser Units => units;

    /// <summary>Keeps a region whose row is otherwise empty from being taken for a footnote.</summary>
    public Func<string, bool> IsRegion { get; init; } = _ => false;

    /// <summary>The same reader for a later call, which has its own files and problems.</summary>
    public TableReader For(InputFiles laterFiles, ProblemList laterProblems) =>
        new(laterFiles, units, laterProblems, general) { IsRegion = IsRegion };

    public IEnumerable<Row> Read(TableSpec spec, TableKind kind) =>
        Read(
            spec with
            {
                Dialect = spec.Dialect.Over(general ?? Dialect.None),
            },
            files.Read(spec.File, spec.Origin),
            kind
        );

    /// <summary>For tables that are ours, to which the recipe's general settings do not apply.</summary>
    public IEnumerable<Row> Read(TableSpec spec, byte[] bytes, TableKind kind)
    {
        if (
            spec
                .Columns.Keys.Concat(spec.Constants.Keys)
                .Concat(spec.Wide is null ? [] : [spec.Wide])
                .FirstOrDefault(c => !kind.Columns.Contains(c)) is
            { } unknown
        )
            throw new InputException(
                spec.Origin,
                $"The {kind.Name} table has no use for a column {Wording.Quote(unknown)}. {Wording.Suggest(unknown, kind.Columns)}"
            );
        var sheets =
            Workbook.IsOne(bytes) ? Workbook.Sheets(bytes, spec.File)
            : ParquetTable.IsOne(bytes) ? [ParquetTable.Sheet(bytes, spec.File)]
            : DelimitedText.Sheets(TextDecoding.Any(bytes, spec.File, spec.Dialect.Encoding, problems), spec.File);
        var (sheet, header) = Choose(spec.Sheet is null ? sheets : [Named(sheets, spec)], spec, kind);
        string file = sheet.Name is not null && sheets.Count > 1 ? $"{spec.File} [{sheet.Name}]" : spec.File;
        header.Check(file, spec, kind, problems);
        return new Table(sheet, header, file, spec, kind, this).Rows();
    }

    /// <summary>An ambiguous unit such as "ton" is one too: it is refused later, with its own remedy.</summary>
    public bool IsUnit(string text)
    {
        try
        {
            return !ReferenceEquals(units.Parse(text), Unit.One);
        }
        catch (FormatException e)
        {
            return e is AmbiguousUnitException;
        }
    }

    private static Sheet Named(List<Sheet> sheets, TableSpec spec)
    {
        if (sheets[0].Name is null)
            throw new InputException(
                spec.Origin,
                $"{spec.File} is not a workbook, so it has no sheets. Remove `sheet`."
            );
        return sheets.Find(s => Folding.Id(s.Name!) == Folding.Id(spec.Sheet!))
            ?? (int.TryParse(spec.Sheet, out int position) ? sheets.ElementAtOrDefault(position - 1) : null)
            ?? throw new InputException(
                spec.Origin,
                $"{spec.File} has no sheet {Wording.Quote(spec.Sheet!)}. {Wording.Suggest(spec.Sheet!, sheets.Select(s => s.Name!))}"
            );
    }

    private static (Sheet Sheet, Header Header) Choose(List<Sheet> sheets, TableSpec spec, TableKind kind)
    {
        var found = new List<(Sheet Sheet, Header Header)>();
        foreach (var sheet in sheets)
        {
            if (Header.Find(sheet, spec, kind) is not { } header)
                continue;
            found.Add((sheet, header));
            if (sheet.Separator is not null && header is { Missing.Count: 0, Index.Count: > 1 })
                break;
        }
        if (found.Count == 0)
            throw new InputException(
                new Origin(spec.File),
                $"The table is empty. It needs a header with {Wording.List(kind.Needs)}, and rows below."
            );
        if (found.FindAll(f => f.Sheet.Name is not null && f.Header.Missing.Count == 0) is { Count: > 1 } rivals)
            throw new InputException(
                new Origin(spec.File),
                $"The sheets {Wording.List(rivals.Select(f => Wording.Quote(f.Sheet.Name!)))} could each be the {kind.Name} table. Choose one in the recipe, as in {{ file = \"{spec.File}\", sheet = \"{rivals[0].Sheet.Name}\" }}."
            );
        return found.MaxBy(f => (f.Header.Score, f.Header.Line.Cells.Length));
    }
}
