using System.Net;
using System.Text;
using System.Text.Json.Nodes;

namespace Inventory.Report;

/// <summary>
/// One HTML file that needs nothing else. The data is JSON with every &lt; escaped,
/// and the scripts put it on the page as text nodes only, so no name can become markup.
/// </summary>
internal static class ReportPage
{
    private const string SecurityPolicy =
        "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'; img-src data:";

    private static readonly string[] SharedScripts =
    [
        "elements.js",
        "scale.js",
        "field.js",
        "map.js",
        "charts.js",
        "frame.js",
    ];

    /// <param name="stream">Left open.</param>
    /// <param name="title">Of the browser's tab.</param>
    /// <param name="script">The one that lays this kind of report out.</param>
    /// <param name="data">As Page/data.d.ts describes it.</param>
    public static void Write(Stream stream, string title, string script, JsonObject data)
    {
        string scripts = string.Concat(SharedScripts.Append(script).Select(Asset));
        string page = $"""
            <!doctype html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{SecurityPolicy}">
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
            {scripts}</script>
            </body>
            </html>

            """;
        stream.Write(Encoding.UTF8.GetBytes(page));
    }

    private static string Asset(string name)
    {
        using var reader = new StreamReader(typeof(ReportPage).Assembly.GetManifestResourceStream("report/" + name)!);
        return reader.ReadToEnd();
    }
}
