using System.Text;

namespace Inventory.Cli.Text;

/// <summary>Derived factors as a CSV table, or where that table was saved.</summary>
internal static class DeriveText
{
    public static void Show(Terminal terminal, IReadOnlyList<FactorRow> factors, string? savedAs)
    {
        if (savedAs is null)
            terminal.Lines(CsvLines(factors));
        else
            terminal.Line($"{Phrase.Count(factors.Count, "factor")} in {Phrase.Location(savedAs)}");
    }

    private static IEnumerable<string> CsvLines(IReadOnlyList<FactorRow> factors)
    {
        using var csv = new MemoryStream();
        FactorRow.WriteCsv(csv, factors, withSet: false);
        return Encoding.UTF8.GetString(csv.ToArray()).Split('\n').SkipLast(1);
    }
}
