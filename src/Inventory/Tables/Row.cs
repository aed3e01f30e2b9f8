using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Inventory.Formats.Text;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>One row of a table in long form. What cannot be read is reported where it stands, and comes back as blank.</summary>
internal sealed class Row(Table table, Line line, ValueColumn value)
{
    /// <summary>In a wide table the origin names the column too.</summary>
    public Origin Origin =>
        new(table.File, line.Number, table.Header.Wide is null ? null : table.Header.Line[value.Index].Text);

    /// <summary>Whether this key comes from the heading of a wide table.</summary>
    public bool IsAcross(string column) => table.Header.Wide == column;

    public static Notation? KeyOf(string text) =>
        text.Length > 3
            ? null
            : Folding.Plain(text).ToUpperInvariant() switch
            {
                "NO" => Notation.NO,
                "NE" => Notation.NE,
                "NA" => Notation.NA,
                "IE" => Notation.IE,
                "C" => Notation.C,
                "BDL" => Notation.BDL,
                _ => null,
            };

    public Origin At(string column) =>
        table.Header.Index.TryGetValue(column, out int i)
            ? new(table.File, line.Number, table.Header.Line[i] is { IsBlank: false } heading ? heading.Text : column)
        : table.Spec.Constants.ContainsKey(column) ? table.Spec.Origin
        : column == table.Header.Value ? Origin
        : column == "unit" || IsAcross(column)
            ? new(table.File, table.Header.Line.Number, table.Header.Line[value.Index].Text)
        : Origin;

    public void Error(string column, string message) => table.Reader.Problems.Error(At(column), message);

    public string Text(string column)
    {
        string text = CellOf(column).Text;
        if (!Headings.IsFormulaError(text))
            return text;
        Error(column, $"The cell holds the formula error {text}. Mend the formula, or type the value.");
        return "";
    }

    public string Needed(string column)
    {
        if (CellOf(column).IsBlank)
            Error(column, $"The {column} is blank. Fill it in; a blank does not repeat the cell above.");
        return Text(column);
    }

    public double? NeededNumber(string column, bool signed = false) =>
        Needed(column).Length == 0 ? null : Number(column, signed);

    /// <summary>A percentage is a fraction, unless the row's unit is itself a percentage.</summary>
    public double? Number(string column, bool signed = false)
    {
        string text = Text(column),
            plain = Folding.Plain(Meaning(text));
        if (plain.Length == 0)
            return null;
        bool percent = plain.EndsWith('%'),
            inPercent = percent && Folding.Plain(UnitText).StartsWith('%');
        var (number, objection) = Read(plain.TrimEnd('%', ' '), CellOf(column).Kind);
        objection ??= number switch
        {
            null
                when !plain.Any(char.IsDigit)
                    && !plain.Contains("inf", StringComparison.OrdinalIgnoreCase)
                    && !plain.Equals("nan", StringComparison.OrdinalIgnoreCase) =>
                $"is not a number. Write a number or a notation key (NO, NE, NA, IE, C), or say what it means with symbols = {{ {Wording.Quote(text)} = \"NE\" }} under [tables].",
            null or double.PositiveInfinity or double.NegativeInfinity =>
                "is not a finite number. Write the number alone, with no unit, range or footnote mark.",
            < 0 when !signed => "is negative. Correct it, or write a notation key such as NE.",
            _ when percent && !inPercent && column == table.Header.Value && UnitText.Length > 0 =>
                $"is a percentage, but the unit is {UnitText}. Correct one of the two.",
            _ => null,
        };
        if (objection is null)
            return (percent && !inPercent ? number / 100 : number) + 0.0;
        Error(column, $"{Wording.Quote(text)} {objection}");
        return null;
    }

    /// <summary>Whether a number is given as a percentage of the value, by its own % sign or its heading's.</summary>
    public bool IsRelative(string column) =>
        !Folding.Plain(UnitText).StartsWith('%') && Folding.Plain(CellOf(column).Text).EndsWith('%');

    /// <summary>0 if blank or wrong.</summary>
    public int Year(string column)
    {
        string text = Text(column);
        if (
            text.Length == 4
            && int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out int year)
            && year is >= 1000 and < 3000
        )
            return year;
        if (Headings.Year(text) is { } digits)
            return int.Parse(digits, CultureInfo.InvariantCulture);
        if (text.Length > 0)
            Error(
                column,
                $"{Wording.Quote(text)} is not a year. Write one calendar year with four digits and no separator."
            );
        return 0;
    }

    /// <summary>Year first, since 01/02/2014 is two different days in two countries.</summary>
    public DateOnly? Date(string column)
    {
        string text = Needed(column);
        if (
            DateOnly.TryParseExact(
                Folding.Plain(text).Split(' ', 'T')[0],
                ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "yyyy年M月d日"],
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var date
            )
        )
            return date;
        if (text.Length > 0)
            Error(column, $"{Wording.Quote(text)} is not a date with the year first. Write it as in 2014-01-31.");
        return null;
    }

    /// <summary>The notation key in a cell, written out or as one of the recipe's symbols.</summary>
    public Notation? KeyIn(string column) => KeyOf(Meaning(CellOf(column).Text));

    public Figure Figure(string column)
    {
        if (CellOf(column).IsBlank)
            table.Reader.Problems.Warn(
                At(column),
                "The value is blank, and is taken as NE (not estimated). Write a number or a notation key."
            );
        return KeyIn(column) is { } key ? Quantities.Figure.Key(key) : Number(column) ?? Quantities.Figure.NotEstimated;
    }

    /// <summary>From the column, the recipe, the value's heading or the title. Where several of them give it, they must agree.</summary>
    public Unit? Unit(string column)
    {
        var unit = Parse(column, column == "unit" ? UnitText : Text(column));
        if (column != "unit" || unit is null)
            return unit;
        string other =
            value.Unit.Length > 0 ? value.Unit
            : table.Spec.Constants.ContainsKey("unit") && table.Reader.IsUnit(table.TitleUnit) ? table.TitleUnit
            : "";
        if (
            other.Length == 0
            || other == unit.Text
            || Parse(column, other) is not { } stated
            || stated with { Text = "" } == unit with { Text = "" }
        )
            return unit;
        Error(
            column,
            $"The unit is given as {unit}, but the header of {table.File} says {stated}. Correct one of the two."
        );
        return null;
    }

    private string UnitText =>
        Text("unit") is { Length: > 0 } text ? text
        : value.Unit.Length > 0 ? value.Unit
        : table.TitleUnit;

    private Unit? Parse(string column, string text)
    {
        try
        {
            return table.Reader.Units.Parse(text);
        }
        catch (FormatException e)
        {
            Error(column, e.Message);
            return null;
        }
    }

    private string Meaning(string text) => table.Spec.Dialect.Symbols.GetValueOrDefault(text, text);

    private (double? Number, string? Objection) Read(string plain, CellKind kind)
    {
        if (kind == CellKind.Merged)
            return (
                null,
                "is merged over several cells, and would count more than once. Give each cell its own value."
            );
        if (kind == CellKind.Number || !plain.AsSpan().ContainsAny('.', ','))
            return (NumberText.Read(plain, '.'), null);
        var (point, comma) = (NumberText.Read(plain, '.'), NumberText.Read(plain, ','));
        if (table.Spec.Dialect.Decimal is null && (point is null || comma is null))
            return (point ?? comma, null);
        return table.DecimalMark switch
        {
            null => (
                null,
                $"could be {Wording.Number(point!.Value, 15)} or {Wording.Number(comma!.Value, 15)}, and the file's other numbers do not settle it. State the decimal mark in the recipe, as in decimal = \",\" under [tables]."
            ),
            var mark when (mark == '.' ? point : comma) is { } number => (number, null),
            var mark => (
                null,
                (point ?? comma) is null
                    ? null
                    : $"is not a number with the recipe's decimal mark \"{mark}\". Correct one of the two."
            ),
        };
    }

    private Cell CellOf(string column)
    {
        if (!table.Header.Index.TryGetValue(column, out int index))
        {
            return IsAcross(column) ? new(value.Category)
                : column == table.Header.Value && value.Index >= 0 ? line[value.Index]
                : new(table.Spec.Constants.GetValueOrDefault(column, ""), CellKind.Number);
        }
        var cell = line[index];
        return
            column is "sd" or "low" or "high"
            && !cell.IsBlank
            && !cell.Text.EndsWith('%')
            && table.Header.Line[index].Text is [.., '%', ')' or ']']
            ? cell with
            {
                Text = cell.Text + "%",
            }
            : cell;
    }
}
