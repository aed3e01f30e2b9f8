using System.Text;

namespace Inventory.Analysis.Baselines;

/// <summary>A check's outcome and its largest drifts, for people to read in a CI system.</summary>
internal static class MarkdownReport
{
    public static void Write(Stream stream, CheckOutcome outcome)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine($"## Check of {Code(outcome.Title)}");
        writer.WriteLine();
        writer.WriteLine(outcome.Summary);
        foreach (var drifts in outcome.Drifts.GroupBy(drift => drift.Kind))
            WriteSection(writer, drifts.Key, [.. drifts]);
    }

    private static void WriteSection(StreamWriter writer, DriftKind kind, List<Drift> drifts)
    {
        writer.WriteLine();
        writer.WriteLine(kind == DriftKind.Definition ? "### Definition" : $"### {kind}s");
        writer.WriteLine();

        string[] headings = [.. KeysOf(kind, "region", "sector", "pollutant"), "baseline", "now", "change"];
        writer.WriteLine(TableRow(headings));
        writer.WriteLine("|" + string.Concat(Enumerable.Repeat("---|", headings.Length)));
        foreach (var drift in drifts.Take(DriftText.MostListed))
        {
            string[] values = [.. KeysOf(kind, drift.Region, drift.Sector, drift.Pollutant), drift.Before, drift.After];
            writer.WriteLine(TableRow([.. values.Select(Code), drift.Change]));
        }

        if (drifts.Count > DriftText.MostListed)
        {
            writer.WriteLine();
            writer.WriteLine($"And {drifts.Count - DriftText.MostListed:N0} more.");
        }
    }

    /// <summary>Those of the three that this kind of drift has.</summary>
    private static string[] KeysOf(DriftKind kind, string region, string sector, string pollutant) =>
        kind switch
        {
            DriftKind.Total => [region, sector, pollutant],
            DriftKind.Map => [sector, pollutant],
            _ => [],
        };

    private static string TableRow(string[] cells) => $"| {string.Join(" | ", cells)} |";

    /// <summary>
    /// Nothing is markup within a code span, once the two characters that could end it or its cell are spelled out.
    /// </summary>
    private static string Code(string text) => text.Length == 0 ? "" : $"`{DriftText.Escaped(text, also: "`|")}`";
}
