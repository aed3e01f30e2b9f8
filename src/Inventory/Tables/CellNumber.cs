using Inventory.Diagnostics;
using Inventory.Formats.Sheets;
using Inventory.Formats.Text;

namespace Inventory.Tables;

/// <summary>The number in a cell, or what is wrong with the cell, in words that follow its quoted text.</summary>
internal readonly record struct CellNumber(double? Value, string? Objection = null)
{
    /// <param name="digits">The cell's text in plain form, without a percent sign.</param>
    /// <param name="kind">How the file stores it.</param>
    /// <param name="table">Knows the decimal mark.</param>
    public static CellNumber Read(string digits, CellKind kind, Table table)
    {
        if (kind == CellKind.Merged)
            return Refused(
                "is merged over several cells, and would count more than once. Give each cell its own value."
            );

        double? withPoint = NumberText.Read(digits, '.');
        if (kind == CellKind.Number || !digits.AsSpan().ContainsAny('.', ','))
            return new CellNumber(withPoint);

        double? withComma = NumberText.Read(digits, ',');
        if (table.Spec.Dialect.Decimal is { } stated)
            return WithStatedMark(stated, withPoint, withComma);
        if (withPoint is not { } point || withComma is not { } comma)
            return new CellNumber(withPoint ?? withComma);
        if (table.DecimalMark is { } mark)
            return new CellNumber(mark == '.' ? point : comma);

        return Refused(
            $"could be {Wording.Number(point, 15)} or {Wording.Number(comma, 15)}, and the file's other numbers "
                + "do not settle it. State the decimal mark in the recipe, as in decimal = \",\" under [tables]."
        );
    }

    private static CellNumber WithStatedMark(char mark, double? withPoint, double? withComma)
    {
        double? number = mark == '.' ? withPoint : withComma;
        return number is null && (withPoint ?? withComma) is not null
            ? Refused($"is not a number with the recipe's decimal mark \"{mark}\". Correct one of the two.")
            : new CellNumber(number);
    }

    private static CellNumber Refused(string objection) => new(null, objection);
}
