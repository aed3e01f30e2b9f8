using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Formats.Csv;
using Inventory.Formats.Parquet;
using Inventory.Formats.Sheets;
using Inventory.Formats.Text;
using Inventory.Formats.Workbooks;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Tables;

/// <summary>The one reader of every table. A file's kind is told by its bytes, not by its name.</summary>
internal sealed class TableReader(InputFiles files, UnitParser units, ProblemList problems, Dialect? general = null)
{
    public ProblemList Problems => problems;

    public UnitParser Units => units;

    /// <summary>Every table that is read is entered here.</summary>
    public Account Account { get; } = new();

    /// <summary>Keeps a region whose row is otherwise empty from being taken for a footnote.</summary>
    public Func<string, bool> IsRegion { get; init; } = _ => false;

    /// <summary>The same reader for a later call, which has its own files, problems and account.</summary>
    public TableReader For(InputFiles laterFiles, ProblemList laterProblems) =>
        new(laterFiles, units, laterProblems, general) { IsRegion = IsRegion };

    public IEnumerable<Row> Read(TableSpec spec, TableKind kind)
    {
        var dialect = spec.Dialect.Over(general ?? Dialect.None);
        return Read(spec with { Dialect = dialect }, files.Read(spec.File, spec.Origin), kind, isLibrary: false);
    }

    /// <summary>For tables that are ours, to which the recipe's general settings do not apply.</summary>
    public IEnumerable<Row> Read(TableSpec spec, byte[] bytes, TableKind kind) =>
        Read(spec, bytes, kind, isLibrary: true);

    private IEnumerable<Row> Read(TableSpec spec, byte[] bytes, TableKind kind, bool isLibrary)
    {
        RefuseUnknownColumns(spec, kind);
        RefuseYears(spec, kind);

        var sheets = SheetsOf(bytes, spec);
        var headed = HeaderSearch.In(sheets, spec, kind);
        string file = headed.Sheet.Name is { } name && sheets.Count > 1 ? $"{spec.File} [{name}]" : spec.File;
        headed.Header.Check(file, problems);

        var table = new Table(headed, file, spec, kind, this);
        var account = Account.Open(number => new InputAccount(number, file)
        {
            IsLibrary = isLibrary,
            WhenUnused = kind.WhenUnused,
            HeaderLine = headed.Header.Line.Number,
        });
        return table.Rows(account);
    }

    /// <summary>An ambiguous unit such as "ton" is one too: it is refused later, with its own remedy.</summary>
    public bool IsUnit(string text)
    {
        try
        {
            return !ReferenceEquals(units.Parse(text), Unit.One);
        }
        catch (FormatException failure)
        {
            return failure is AmbiguousUnitException;
        }
    }

    private static void RefuseUnknownColumns(TableSpec spec, TableKind kind)
    {
        var named = spec.Columns.Keys.Concat(spec.Constants.Keys).Concat(spec.Wide is null ? [] : [spec.Wide]);
        if (named.Except(kind.Columns).FirstOrDefault() is not { } unknown)
            return;

        throw new InputException(
            spec.Origin,
            $"The {kind.Name} table has no use for a column {Wording.Quote(unknown)}. "
                + Wording.Suggest(unknown, kind.Columns)
        );
    }

    private static void RefuseYears(TableSpec spec, TableKind kind)
    {
        if (spec.Years == YearRule.Exact || kind.TakesYears)
            return;

        throw new InputException(
            spec.Origin,
            $"`years` is for steps, factors, fuels and surrogates, and not for the {kind.Name} table. "
                + "Remove it; gaps in activity are filled by `fill` under [activity]."
        );
    }

    private List<Sheet> SheetsOf(byte[] bytes, TableSpec spec)
    {
        if (Workbook.IsOne(bytes))
            return Workbook.Sheets(bytes, spec.File);
        if (ParquetTable.IsOne(bytes))
            return [ParquetTable.Sheet(bytes, spec.File)];

        return DelimitedText.Sheets(TextDecoding.OfTable(bytes, spec.File, spec.Dialect.Encoding, problems), spec.File);
    }
}
