using System.Net;
using System.Text.Json.Nodes;
using System.Text.RegularExpressions;

namespace Inventory.Tests;

/// <summary>Headless Chromium opens each report with a script added to its end, which uses the page as a person would and notes what it sees.</summary>
public class ReportChecks
{
    private const string Hands = """
        const seen = { errors: [] }, one = selector => document.querySelector(selector);
        const choose = (id, text) => { one(id).value = text; one(id).dispatchEvent(new Event("change")); };
        // The frame lies 46 pixels from the left and 34 from the top; east and north are shares of it.
        const pixel = (map, east, north) => { const box = one(map + " canvas").getBoundingClientRect(), h = box.height - 118, w = h / SHAPE;
          return { clientX: box.left + 46 + (box.width - 60 - w) / 2 + east * w, clientY: box.top + 34 + (1 - north) * h }; };
        const point = (map, east, north) => { one(map + " canvas").dispatchEvent(new PointerEvent("pointermove", pixel(map, east, north))); return one(map + " .tip").innerText.replace(/\n+/g, "|"); };
        const colour = (map, east, north) => { const c = one(map + " canvas"), box = c.getBoundingClientRect(), p = pixel(map, east, north), k = c.width / box.width;
          return [...c.getContext("2d").getImageData((p.clientX - box.left) * k, (p.clientY - box.top) * k, 1, 1).data].slice(0, 3).reduce((a, b) => a + b); };
        """;

    private static JsonNode Look(string report, double shape, string script)
    {
        string page = report + ".probe.html",
            profile = report + ".profile";
        File.WriteAllText(
            page,
            File.ReadAllText(report)
                .Replace(
                    "<body>",
                    "<body><script>var failures = []; onerror = e => failures.push(e); onsecuritypolicyviolation = e => failures.push(e.blockedURI);</script>",
                    StringComparison.Ordinal
                )
                .Replace(
                    "</body>",
                    $$"""<script>{ const SHAPE = {{shape}}; {{Hands}} {{script}}; seen.errors = failures; seen.text = document.body.innerText; document.body.append(Object.assign(document.createElement("pre"), { id: "seen", textContent: JSON.stringify(seen) })); }</script></body>""",
                    StringComparison.Ordinal
                )
        );
        string dom = Child
            .Run([
                "chromium",
                "--headless",
                "--disable-gpu",
                "--disable-quic",
                "--no-first-run",
                "--disable-background-networking",
                "--disable-component-update",
                "--disable-sync",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                $"--user-data-dir={profile}",
                "--window-size=1360,1000",
                "--dump-dom",
                new Uri(page).AbsoluteUri,
            ])
            .Succeeded()
            .Out;
        var seen = JsonNode.Parse(
            WebUtility.HtmlDecode(
                Regex.Match(dom, "<pre id=\"seen\">(.*)</pre>", RegexOptions.Singleline).Groups[1].Value
            )
        )!;
        Assert.Empty(seen["errors"]!.AsArray());
        return seen;
    }

    [Fact]
    public void The_maps_show_the_expected_values_under_the_pointer_and_follow_the_choices_and_the_zoom()
    {
        using var project = Project.From("tests/cases/three-districts");
        project.Build("--set", "output.formats=report").Succeeded();
        var seen = Look(
            project.Path("out/report.html"),
            0.75 / Math.Cos(41.5 * Math.PI / 180),
            """
            seen.cell = point(".cells", 0.12, 0.15); seen.region = point(".regions", 0.12, 0.15);
            seen.darker = colour(".cells", 0.12, 0.15) < colour(".cells", 0.37, 0.15);
            one(".cells .tools button").click(); seen.zoomed = point(".cells", 0.12, 0.05); one(".cells .tools button:nth-child(2)").click();
            choose("#pollutant", "PM2.5"); choose("#sector", "kilns"); seen.headline = one(".headline").textContent; seen.city = point(".regions", 0.38, 0.47)
            """
        );
        Assert.Equal("16.77 kg/km²|157.6 t in the cell|100.5°E, 40.5°N · Upland", (string)seen["cell"]!);
        Assert.Matches(@"^Upland\|.*\|268.5 t$", (string)seen["region"]!);
        Assert.Contains("1.421 t in the cell|101.5°E, 40.5°N", (string)seen["zoomed"]!);
        Assert.Equal(
            ("PM2.5: 80 t", "City|no estimate", true),
            ((string)seen["headline"]!, (string)seen["city"]!, (bool)seen["darker"]!)
        );
        Assert.All(
            [
                "5.967 t",
                "residential / rice-straw\tNE\tPM2.5",
                "Proxies that fell back",
                "PM2.5 over the years",
                "2 kg/t",
            ],
            text => Assert.Contains(text, (string)seen["text"]!)
        );
    }

    [Theory]
    [InlineData("grid.resolution=0.1")]
    [InlineData("grid.resolution=0.02")]
    [InlineData("grid.griddesc=GRIDDESC")]
    public void Chinas_report_is_one_small_file_on_any_grid(string grid)
    {
        using var project = new Project();
        Project
            .Run(
                "build",
                Repository.Path("data/china-2014"),
                "--out",
                project.Path("out"),
                "--store",
                project.Path("s.db"),
                "--set",
                grid,
                "--set",
                "output.formats=report"
            )
            .Succeeded();
        Assert.InRange(new FileInfo(project.Path("out/report.html")).Length, 1, 5_000_000);
        Assert.DoesNotMatch(@"(src|href)=""(?!data:)", project["out/report.html"]);
        var seen = Look(
            project.Path("out/report.html"),
            1,
            """
            choose("#pollutant", "EC");
            const data = embeddedData(), field = new Field(data.map, data.pollutants.length);
            seen.kg = field.densities({ pollutant: 1, sector: -1 }).reduce((sum, density, i) => sum + density * field.km2[i], 0)
            """
        );
        Near.Equal(528980734.3, (double)seen["kg"]!, 1e-5);
        Assert.All(["EC: 529 Gg", "Sun et al. 2018, Table 1", "other-washed-coal", "CN-XZ", "± 83%", "Beijing"], text =>
            Assert.Contains(text, (string)seen["text"]!)
        );
    }

    [Fact]
    public void A_difference_has_its_map_and_its_waterfall_and_users_text_stays_text()
    {
        const string Hostile = "</script><img src=x onerror=failures.push(1)><!--";
        using var project = new Project()
            .With("activity.csv", $"{Project.ActivityHeader}A,2014,{Hostile},coal,10,kt\n")
            .Replacing("\"test\"", $"\"</title>{Hostile}\"")
            .With(
                "regions.geojson",
                Project.Regions(("A", Hostile, Project.Box(0, 0, 1, 1)), ("B", "b", Project.Box(1, 0, 2, 1)))
            );
        project.Build("--set", "output.formats=report").Succeeded();
        var built = Look(
            project.Path("out/report.html"),
            0.5,
            "seen.images = document.images.length; seen.tip = point('.regions', 0.2, 0.5)"
        );
        Assert.Equal(0, (int)built["images"]!);
        Assert.StartsWith(Hostile, (string)built["tip"]!);

        project.With("factors.csv", Project.FactorHeader + "coal,EC,1.5,g/kg\n").Build().Succeeded();
        Project
            .Run("diff", "1", "2", "--store", project.Path("inventory.db"), "--report", project.Path("diff.html"))
            .Succeeded();
        var seen = Look(
            project.Path("diff.html"),
            0.5,
            "seen.images = document.images.length; seen.tip = point('.cells', 0.1, 0.2); seen.chart = one('.chart').ariaLabel"
        );
        Assert.Equal(
            (0, "Before 20 t, Activity 0, Steps 0, Factors −5 t, After 15 t"),
            ((int)seen["images"]!, (string)seen["chart"]!)
        );
        Assert.Contains("|−1.25 t in the cell|", (string)seen["tip"]!);
        Assert.Contains("factors.csv, line 2", (string)seen["text"]!);
    }
}
