using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Inventory.Analysis.Baselines;

/// <summary>A baseline as JSON, laid out for version control: a line for each total, and three for each map.</summary>
internal static class BaselineJson
{
    public static void Write(Stream stream, Baseline baseline)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        void List(string name, IEnumerable<string> entries, string end)
        {
            writer.Write($"  \"{name}\": [");
            foreach (var (i, entry) in entries.Index())
                writer.Write($"{(i > 0 ? "," : "")}\n    {entry}");
            writer.WriteLine($"\n  ]{end}");
        }

        var grid = baseline.Grid;
        writer.WriteLine("{");
        writer.WriteLine($"  \"{Baseline.Mark}\": {Baseline.Format},");
        writer.WriteLine($"  \"year\": {baseline.Year},");
        writer.WriteLine($"  \"scenario\": {Text(baseline.Scenario)},");
        writer.WriteLine(
            $$"""  "grid": {"projection": {{Text(grid.Projection)}}, "columns": {{grid.Columns}}, "rows": {{grid.Rows}}, "bounds": {{Numbers(grid.Bounds)}}, "parameters": {{Numbers(grid.Parameters)}}},"""
        );
        List(
            "totals",
            baseline.Totals.Select(t =>
                $"[{Text(t.Region)}, {Text(t.Sector)}, {Text(t.Pollutant)}, {(t.Kg.IsNumber ? Number(t.Kg.Value) : Text(t.Kg.KeyText))}]"
            ),
            ","
        );
        List(
            "maps",
            baseline.Maps.Select(m =>
                $"{{\"sector\": {Text(m.Sector)}, \"pollutant\": {Text(m.Pollutant)}, \"outside\": {Number(m.Outside)}, \"centre\": {Numbers(m.Centre)},\n"
                + $"     \"blocks\": {Numbers(m.Blocks)},\n     \"signed\": {Numbers(m.Signed)}}}"
            ),
            ""
        );
        writer.WriteLine("}");
    }

    private static string Text(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Number(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Numbers(double[] numbers) => $"[{string.Join(", ", numbers.Select(Number))}]";
}
