using System.Text.RegularExpressions;

namespace Inventory.Tests;

/// <summary>The blocks of each page run in order, in a folder with a copy of data/. The pages on installing and on benchmarks have scripts of their own in CI.</summary>
public class DocsChecks
{
    public static TheoryData<string> Pages =>
        [
            .. Directory
                .GetFiles(Repository.Path("docs"), "*.md")
                .Where(page => File.ReadAllText(page).Contains("```sh\n", StringComparison.Ordinal))
                .Select(page => Path.GetFileName(page))
                .Except(["install.md", "performance.md"]),
        ];

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_commands_that_a_page_shows_succeed(string page)
    {
        using var project = new Project();
        string folder = Directory.CreateDirectory(project.Path("work")).FullName,
            text = File.ReadAllText(Repository.Path("docs/" + page));
        List<string> Blocks(string language) =>
            [
                .. Regex
                    .Matches(text, $"^```{language}\n(.*?)^```", RegexOptions.Singleline | RegexOptions.Multiline)
                    .Select(m => m.Groups[1].Value),
            ];
        project["page.sh"] =
            $"set -e\ncp -r \"$1\" data\nrm -rf data/*/inventory.db* data/*/.inventory-cache\nprogram=(\"$2\" \"$3\")\ninventory() {{ \"${{program[@]}}\" \"$@\"; }}\n{string.Concat(Blocks("sh"))}";

        var outcome = Child
            .Start(["bash", project.Path("page.sh"), Repository.Path("data"), .. Child.Inventory], folder)
            .Finish()
            .Succeeded();
        Assert.All(Regex.Matches(text, "^    (error: .*)$", RegexOptions.Multiline), shown =>
            Assert.Contains(shown.Groups[1].Value, outcome.Error)
        );
        Assert.All(Blocks("python"), code =>
            Assert.Contains("5289807", Child.Start(["/usr/bin/python3", "-c", code], folder).Finish().Succeeded().Out)
        );
        Assert.All(Blocks("sql"), sql =>
            Assert.True((double)Duck.Rows($"SET file_search_path = '{folder}'; {sql}")[0][0]! > 0)
        );
    }

    [Fact]
    public void Every_link_between_the_pages_leads_to_a_file_and_a_heading()
    {
        string[] pages =
        [
            Repository.Path("README.md"),
            Repository.Path("NOTICE.md"),
            .. Directory.GetFiles(Repository.Path("docs"), "*.md"),
            .. Directory.GetFiles(Repository.Path("data"), "*.md", SearchOption.AllDirectories),
        ];
        static IEnumerable<string> Anchors(string path) =>
            File.ReadLines(path)
                .Where(l => l.StartsWith('#'))
                .Select(l => Regex.Replace(l.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-'));
        Assert.Empty(
            from page in pages
            from link in Regex.Matches(File.ReadAllText(page), @"\]\((?!https?:)([^)#]*)#?([^)]*)\)")
            let target = link.Groups[1].Length == 0
                ? page
                : Path.Combine(Path.GetDirectoryName(page)!, link.Groups[1].Value)
            where !Path.Exists(target) || (link.Groups[2].Length > 0 && !Anchors(target).Contains(link.Groups[2].Value))
            select $"{page}: {link.Value}"
        );
    }
}
