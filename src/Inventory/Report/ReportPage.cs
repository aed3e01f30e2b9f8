using System.Net;
using System.Text;
using System.Text.Json.Nodes;
using Inventory.Diagnostics;

namespace Inventory.Report;

/// <summary>
/// One HTML file that needs nothing else. The data is JSON with every &lt; escaped, and the scripts put it on the page as text nodes only,
/// so no name can become markup.
/// </summary>
internal static class ReportPage
{
    /// <param name="stream">Left open.</param>
    /// <param name="title">Of the browser's tab.</param>
    /// <param name="script">The one that lays this kind of report out.</param>
    /// <param name="data">As Page/data.d.ts describes it.</param>
    public static void Write(Stream stream, string title, string script, JsonObject data) =>
        stream.Write(
            Encoding.UTF8.GetBytes(
                $"""
                <!doctype html>
                <html lang="en">
                <head>
                <meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:">
                <title>{WebUtility.HtmlEncode(title)}</title>
                <link rel="icon" href="data:,">
                <style>
                {Asset("report.css")}</style>
                </head>
                <body>
                <noscript>This report draws itself with JavaScript. Its numbers are also in the CSV files.</noscript>
                <script type="application/json" id="data">{data.ToJsonString()}</script>
                <script>
                "use strict";
                {string.Concat(
                    new[] { "elements.js", "scale.js", "field.js", "map.js", "charts.js", "frame.js", script }.Select(
                        Asset
                    )
                )}</script>
                </body>
                </html>

                """
            )
        );

    public static JsonArray List<T>(IEnumerable<T> items, Func<T, JsonNode?> node) => new([.. items.Select(node)]);

    /// <summary>Seven digits are more than any table shows.</summary>
    public static JsonNode? Number(double? value) =>
        value is { } number && double.IsFinite(number) ? JsonNode.Parse(Wording.Number(number, 7)) : null;

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report/" + name)!);
        return reader.ReadToEnd();
    }
}
