using Inventory.Accounting;
using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>
/// One row of a table in long form. What cannot be read is reported where it stands, and comes back as blank.
/// </summary>
internal sealed class Row(Table table, SheetLine line, ValueColumn value, RowId id)
{
    /// <summary>For the account. The stage that uses the row, or leaves it out on purpose, must claim it.</summary>
    public RowId Id => id;

    /// <summary>In a wide table the origin names the column too.</summary>
    public Origin Origin => new(table.File, line.Number, Header.Wide is null ? null : ValueHeading);

    private Header Header => table.Header;

    private string ValueHeading => Header.Line[value.Index].Text;

    /// <summary>From the unit column or the recipe, or else the value's heading, or else the title.</summary>
    private string UnitText
    {
        get
        {
            string own = Text("unit");
            if (own.Length > 0)
                return own;

            return value.Unit.Length > 0 ? value.Unit : table.TitleUnit;
        }
    }

    private bool UnitIsPercent => Folding.Plain(UnitText).StartsWith('%');

    /// <summary>Whether this key comes from the heading of a wide table.</summary>
    public bool IsAcross(string column) => Header.Wide == column;

    /// <summary>Where the text of a column stands: in a cell, in the recipe or in the header.</summary>
    public Origin At(string column)
    {
        if (Header.Index.TryGetValue(column, out int place))
        {
            var heading = Header.Line[place];
            return new Origin(table.File, line.Number, heading.IsBlank ? column : heading.Text);
        }
        if (table.Spec.Constants.ContainsKey(column))
            return table.Spec.Origin;

        bool isInHeader = column != Header.Value && (column == "unit" || IsAcross(column));
        return isInHeader ? new Origin(table.File, Header.Line.Number, ValueHeading) : Origin;
    }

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
        string text = Text(column);
        string plain = Folding.Plain(Meaning(text));
        if (plain.Length == 0)
            return null;

        bool isFraction = plain.EndsWith('%') && !UnitIsPercent;
        var (number, objection) = CellNumber.Read(plain.TrimEnd('%', ' '), CellOf(column).Kind, table);
        objection ??= number switch
        {
            null when IsWord(plain) => NotANumber(text),
            null or double.PositiveInfinity or double.NegativeInfinity =>
                "is not a finite number. Write the number alone, with no unit, range or footnote mark.",
            < 0 when !signed => "is negative. Correct it, or write a notation key such as NE.",
            _ when isFraction && column == Header.Value && UnitText.Length > 0 =>
                $"is a percentage, but the unit is {UnitText}. Correct one of the two.",
            _ => null,
        };
        if (objection is not null)
        {
            Error(column, $"{Wording.Quote(text)} {objection}");
            return null;
        }

        // Adding zero turns -0 into 0.
        return (isFraction ? number / 100 : number) + 0.0;
    }

    /// <summary>Whether a number is given as a percentage of the value, by its own % sign or its heading's.</summary>
    public bool IsRelative(string column) => !UnitIsPercent && Folding.Plain(CellOf(column).Text).EndsWith('%');

    /// <summary>The notation key in a cell, written out or as one of the recipe's symbols.</summary>
    public Notation? KeyIn(string column) => NotationText.Read(Meaning(CellOf(column).Text));

    public Figure Figure(string column)
    {
        if (CellOf(column).IsBlank)
        {
            table.Reader.Problems.Warn(
                WarningCode.BlankValue,
                At(column),
                "The value is blank, and is taken as NE (not estimated). Write a number or a notation key."
            );
        }

        if (KeyIn(column) is { } key)
            return Quantities.Figure.Key(key);

        return Number(column) ?? Quantities.Figure.NotEstimated;
    }

    /// <summary>From the column, the recipe, the value's heading or the title. Those that give it must agree.</summary>
    public Unit? Unit()
    {
        if (Parse(UnitText) is not { } unit)
            return null;

        string inHeader = UnitInHeader();
        if (inHeader.Length == 0 || inHeader == unit.Text || Parse(inHeader) is not { } stated)
            return unit;
        if (stated with { Text = "" } == unit with { Text = "" })
            return unit;

        Error(
            "unit",
            $"The unit is given as {unit}, but the header of {table.File} says {stated}. Correct one of the two."
        );
        return null;
    }

    private static bool IsWord(string text) =>
        !text.Any(char.IsDigit)
        && !text.Contains("inf", StringComparison.OrdinalIgnoreCase)
        && !text.Equals("nan", StringComparison.OrdinalIgnoreCase);

    private static string NotANumber(string text) =>
        "is not a number. Write a number or a notation key (NO, NE, NA, IE, C), "
        + $"or say what it means with symbols = {{ {Wording.Quote(text)} = \"NE\" }} under [tables].";

    /// <summary>
    /// A title is held only against the recipe's unit, since a unit column may rightly differ from it.
    /// </summary>
    private string UnitInHeader()
    {
        if (value.Unit.Length > 0)
            return value.Unit;

        return table.Spec.Constants.ContainsKey("unit") && table.Reader.IsUnit(table.TitleUnit) ? table.TitleUnit : "";
    }

    private Unit? Parse(string text)
    {
        try
        {
            return table.Reader.Units.Parse(text);
        }
        catch (FormatException failure)
        {
            Error("unit", failure.Message);
            return null;
        }
    }

    private string Meaning(string text) => table.Spec.Dialect.Symbols.GetValueOrDefault(text, text);

    private SheetCell CellOf(string column)
    {
        if (Header.Index.TryGetValue(column, out int place))
            return column is "sd" or "low" or "high" ? WithPercentOfHeading(place) : line[place];
        if (IsAcross(column))
            return new SheetCell(value.Category);
        if (column == Header.Value && value.Index >= 0)
            return line[value.Index];

        return new SheetCell(table.Spec.Constants.GetValueOrDefault(column, ""), CellKind.Number);
    }

    /// <summary>Under "sd (%)", 10 is 10%.</summary>
    private SheetCell WithPercentOfHeading(int place)
    {
        var cell = line[place];
        bool inPercent = Header.Line[place].Text is [.., '%', ')' or ']'];
        return inPercent && !cell.IsBlank && !cell.Text.EndsWith('%') ? cell with { Text = cell.Text + "%" } : cell;
    }
}
