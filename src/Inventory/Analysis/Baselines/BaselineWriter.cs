using System.Globalization;
using System.Text;
using System.Text.Encodings.Web;
using System.Text.Json;

namespace Inventory.Analysis.Baselines;

/// <summary>A baseline as JSON, laid out for version control: a line for each total, and three for each map.</summary>
internal static class BaselineWriter
{
    public static void Write(Stream stream, Baseline baseline)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine("{");
        writer.WriteLine($"  \"{Baseline.FormatKey}\": {Baseline.Format},");
        writer.WriteLine($"  \"year\": {baseline.Year},");
        writer.WriteLine($"  \"scenario\": {Text(baseline.Scenario)},");
        writer.WriteLine($"  \"grid\": {Grid(baseline.Grid)},");
        writer.WriteLine($"  \"totals\": {Lines(baseline.Totals.Select(Total))},");
        writer.WriteLine($"  \"maps\": {Lines(baseline.Maps.Select(Map))},");
        writer.WriteLine($"  \"partial\": {Lines(baseline.Totals.Where(total => total.Kg.IsPartial).Select(Keys))}");
        writer.WriteLine("}");
    }

    private static string Grid(GridDefinition grid) =>
        $"{{\"projection\": {Text(grid.Projection)}, \"columns\": {grid.Columns}, \"rows\": {grid.Rows}, "
        + $"\"bounds\": {Numbers(grid.Bounds)}, \"parameters\": {Numbers(grid.Parameters)}}}";

    private static string Total(BaselineTotal total)
    {
        var (region, sector, pollutant) = total.Key;
        string kg = total.Kg.IsNumber ? Number(total.Kg.Value) : Text(total.Kg.KeyText);
        return $"[{Text(region)}, {Text(sector)}, {Text(pollutant)}, {kg}]";
    }

    private static string Keys(BaselineTotal total) =>
        $"[{Text(total.Key.Region)}, {Text(total.Key.Sector)}, {Text(total.Key.Pollutant)}]";

    private static string Map(MapPattern map) =>
        $"{{\"sector\": {Text(map.Key.Sector)}, \"pollutant\": {Text(map.Key.Pollutant)}, "
        + $"\"outside\": {Number(map.Outside)}, \"centre\": {Numbers(map.Centre)},\n"
        + $"     \"blocks\": {Numbers(map.Blocks)},\n"
        + $"     \"signed\": {Numbers(map.Signed)}}}";

    /// <summary>An array with each entry on a line of its own.</summary>
    private static string Lines(IEnumerable<string> entries) =>
        "[" + string.Join(',', entries.Select(entry => $"\n    {entry}")) + "\n  ]";

    private static string Text(string text) =>
        $"\"{JsonEncodedText.Encode(text, JavaScriptEncoder.UnsafeRelaxedJsonEscaping)}\"";

    private static string Number(double number) => number.ToString(CultureInfo.InvariantCulture);

    private static string Numbers(double[] numbers) => $"[{string.Join(", ", numbers.Select(Number))}]";
}
