using System.Globalization;
using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Inventory.Analysis.Baselines;

/// <summary>A check's result for a CI system: Markdown for people, JUnit XML for its list of tests.</summary>
internal static class DriftReports
{
    private const int MostListed = 50;

    public static void WriteMarkdown(Stream stream, string title, string summary, IReadOnlyList<Drift> drifts)
    {
        using var writer = new StreamWriter(stream, new UTF8Encoding(false), leaveOpen: true) { NewLine = "\n" };
        writer.WriteLine($"## Check of {Code(title)}\n\n{summary}");
        foreach (var kind in drifts.GroupBy(d => d.Kind))
        {
            string[] keys = kind.Key switch
            {
                DriftKind.Total => ["region", "sector", "pollutant"],
                DriftKind.Map => ["sector", "pollutant"],
                _ => [],
            };
            string[] headings = [.. keys, "baseline", "now", "change"];
            writer.WriteLine(
                $"\n### {kind.Key}{(keys.Length > 0 ? "s" : "")}\n\n| {string.Join(" | ", headings)} |\n|{string.Concat(headings.Select(_ => "---|"))}"
            );
            foreach (var d in kind.Take(MostListed))
                writer.WriteLine(
                    $"| {string.Join(" | ", new[] { d.Region, d.Sector, d.Pollutant, d.Before, d.After }[(3 - keys.Length)..].Select(Code))} | {d.Change} |"
                );
            if (kind.Count() > MostListed)
                writer.WriteLine($"\nAnd {kind.Count() - MostListed:N0} more.");
        }
    }

    /// <summary>A test case for each comparison. Drift that was accepted is its output, and no failure.</summary>
    public static void WriteJUnit(
        Stream stream,
        string title,
        IEnumerable<Comparison> comparisons,
        IReadOnlyList<Drift> drifts,
        bool accepted
    )
    {
        var found = drifts.ToLookup(d => new Comparison(d.Kind, d.Sector, d.Pollutant));
        XElement? Outcome(List<Drift> its)
        {
            var lines = its.Take(MostListed)
                .Select(d =>
                    Spelled($"{(d.Region.Length > 0 ? d.Region + ": " : "")}{d.Before} → {d.After}: {d.Change}")
                )
                .ToList();
            string text =
                string.Join('\n', lines) + (its.Count > MostListed ? $"\nand {its.Count - MostListed:N0} more" : "");
            return its.Count == 0 ? null
                : accepted ? new XElement("system-out", text)
                : new XElement("failure", new XAttribute("type", "drift"), new XAttribute("message", lines[0]), text);
        }

        var cases = comparisons
            .Union(found.Select(g => g.Key))
            .Select(c => new XElement(
                "testcase",
                new XAttribute("classname", Spelled(title)),
                new XAttribute(
                    "name",
                    Spelled(
                        c.Kind == DriftKind.Definition
                            ? "year, scenario and grid"
                            : $"{(c.Kind == DriftKind.Map ? "map" : "totals")} of {c.Pollutant} in {c.Sector}"
                    )
                ),
                Outcome([.. found[c]])
            ))
            .ToList();
        XAttribute[] Counts() =>
            [
                new("name", Spelled(title)),
                new("tests", cases.Count),
                new("failures", cases.Elements("failure").Count()),
                new("errors", 0),
            ];
        using (
            var writer = XmlWriter.Create(
                stream,
                new XmlWriterSettings
                {
                    Indent = true,
                    Encoding = new UTF8Encoding(false),
                    NewLineChars = "\n",
                }
            )
        )
            new XDocument(new XElement("testsuites", Counts(), new XElement("testsuite", Counts(), cases))).Save(
                writer
            );
        stream.WriteByte((byte)'\n');
    }

    /// <summary>Nothing is markup within a code span, once the two characters that could end it or its cell are spelled out.</summary>
    private static string Code(string text) => text.Length == 0 ? "" : $"`{Spelled(text, "`|")}`";

    /// <summary>Spells out what XML cannot hold, and what would break a line or turn its direction.</summary>
    private static string Spelled(string text, string also = "") =>
        string.Concat(
            text.EnumerateRunes()
                .Select(r =>
                    Rune.IsControl(r)
                    || r.Value is (>= 0x2028 and <= 0x202e) or (>= 0x2066 and <= 0x2069) or 0xfffe or 0xffff
                    || (r.IsAscii && also.Contains((char)r.Value))
                        ? string.Create(CultureInfo.InvariantCulture, $"\\u{r.Value:x4}")
                        : r.ToString()
                )
        );
}
