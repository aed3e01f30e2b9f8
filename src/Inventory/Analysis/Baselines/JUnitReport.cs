using System.Text;
using System.Xml;
using System.Xml.Linq;

namespace Inventory.Analysis.Baselines;

/// <summary>A check as JUnit XML, for a CI system's list of tests.</summary>
internal static class JUnitReport
{
    public static void Write(Stream stream, CheckOutcome outcome)
    {
        string title = DriftText.Escaped(outcome.Title);
        var drifts = outcome.Drifts.ToLookup(drift => new CheckCase(drift.Kind, drift.Sector, drift.Pollutant));

        // What has vanished from the inventory is known only by its drift.
        var cases = outcome.Cases.Union(drifts.Select(same => same.Key));
        var tests = cases.Select(each => Test(title, each, Result([.. drifts[each]], outcome.IsAccepted))).ToList();

        var suite = new XElement("testsuite", Counts(title, tests), tests);
        Save(new XDocument(new XElement("testsuites", Counts(title, tests), suite)), stream);
    }

    private static XElement Test(string title, CheckCase checkCase, XElement? result) =>
        new(
            "testcase",
            new XAttribute("classname", title),
            new XAttribute("name", DriftText.Escaped(checkCase.Name)),
            result
        );

    /// <summary>Null for no drift. Drift that was accepted is the test's output, and no failure.</summary>
    private static XElement? Result(List<Drift> drifts, bool isAccepted)
    {
        if (drifts.Count == 0)
            return null;

        var lines = drifts.Take(DriftText.MostListed).Select(Line).ToList();
        if (drifts.Count > DriftText.MostListed)
            lines.Add($"and {drifts.Count - DriftText.MostListed:N0} more");

        string text = string.Join('\n', lines);
        return isAccepted
            ? new XElement("system-out", text)
            : new XElement("failure", new XAttribute("type", "drift"), new XAttribute("message", lines[0]), text);
    }

    private static string Line(Drift drift)
    {
        string region = drift.Region.Length > 0 ? $"{drift.Region}: " : "";
        return DriftText.Escaped($"{region}{drift.Before} → {drift.After}: {drift.Change}");
    }

    private static XAttribute[] Counts(string title, List<XElement> tests) =>
        [
            new("name", title),
            new("tests", tests.Count),
            new("failures", tests.Elements("failure").Count()),
            new("errors", 0),
        ];

    private static void Save(XDocument document, Stream stream)
    {
        var settings = new XmlWriterSettings
        {
            Indent = true,
            Encoding = new UTF8Encoding(false),
            NewLineChars = "\n",
        };
        using (var writer = XmlWriter.Create(stream, settings))
            document.Save(writer);
        stream.WriteByte((byte)'\n');
    }
}
