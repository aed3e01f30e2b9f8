using System.Text.Json.Nodes;
using System.Text.RegularExpressions;
using Inventory.Diagnostics;

namespace Inventory.Tests.Accounting;

/// <summary>B burned 5 kt in 2013 and has no row for 2014, so 10 t of EC are missing beside A's 20 t.</summary>
public sealed class WarningTests : IDisposable
{
    private const string Accept = "[warnings]\naccept = { missing-activity = \"B reports late\" }";

    private readonly Project _project = new Project().With(
        "activity.csv",
        Project.ActivityHeader + "A,2014,homes,coal,10,kt\nB,2013,homes,coal,5,kt\n"
    );

    public void Dispose() => _project.Dispose();

    [Fact]
    public void A_warning_has_its_code_and_stake_on_the_terminal_in_json_and_in_the_record()
    {
        var outcome = _project.Build("--json").Succeeded();

        Assert.Contains("At stake: 10 t of EC, 50% of the total. [missing-activity]", outcome.Error);
        foreach (
            var warning in new[]
            {
                JsonNode.Parse(outcome.Out)!["problems"]![0]!,
                _project.Json("out/run.json")["problems"]![0]!,
            }
        )
        {
            Assert.Equal("missing-activity", (string?)warning["code"]);
            Near.Equal(10_000, (double)warning["at_stake_kg"]!);
        }
    }

    [Fact]
    public void An_accepted_warning_leaves_the_terminal_and_stays_in_the_record()
    {
        var outcome = _project.Adding(Accept).Build("--strict", "--json").Succeeded();

        Assert.Equal("", outcome.Error);
        Assert.Empty(JsonNode.Parse(outcome.Out)!["problems"]!.AsArray());
        Assert.Equal("B reports late", (string?)_project.Json("out/run.json")["problems"]![0]!["accepted"]);
    }

    [Theory]
    [InlineData("validate")]
    [InlineData("build --out @")]
    [InlineData("build --years 2013-2014 --out @")]
    [InlineData("check --update --baseline @")]
    [InlineData("explain --pollutant EC")]
    [InlineData("categories --csv @")]
    [InlineData("uncertainty --draws 10 --out @")]
    [InlineData("export --model hemco --days 1 --out @")]
    [InlineData("submit --model hemco --days 1 --dry-run --out @")]
    public void Strict_exits_with_1_and_publishes_nothing(string line)
    {
        string[] words = line.Replace("@", _project.Path("result"), StringComparison.Ordinal).Split(' ');

        var outcome = Project.Run([words[0], _project.Folder, "--strict", .. words[1..]]);

        Assert.Equal(1, outcome.Code);
        Assert.Contains("[missing-activity]", outcome.Error);
        Assert.False(Path.Exists(_project.Path("result")));
        Assert.False(File.Exists(_project.Path("inventory.db")));
    }

    [Fact]
    public void Strict_holds_for_the_warnings_of_a_later_stage_too()
    {
        _project.Adding(Accept);

        var outcome = Project.Run(
            "uncertainty",
            _project.Folder,
            "--strict",
            "--draws",
            "10",
            "--out",
            _project.Path("u")
        );

        Assert.Equal(1, outcome.Code);
        Assert.Contains("[unstated-uncertainty]", outcome.Error);
        Assert.False(Path.Exists(_project.Path("u")));
    }

    [Theory]
    [InlineData("missing-activty = \"late\"", "Did you mean \"missing-activity\"?")]
    [InlineData("missing-activity = \" \"", "accepted with a reason")]
    [InlineData("missing-activity = true", "must be text")]
    public void An_acceptance_needs_a_known_code_and_a_reason(string entry, string cause) =>
        _project.Adding($"[warnings]\naccept = {{ {entry} }}").Validate().Refused("inventory.toml, line", cause);

    [Fact]
    public void Like_warnings_are_grouped_and_the_largest_come_first()
    {
        var regions = Enumerable
            .Range(1, 8)
            .Select(i => ($"R{i}", $"Region {i}", Project.Box(i / 10.0, 0, (i + 1) / 10.0, 1)));
        var late = Enumerable.Range(2, 7).Select(i => $"R{i},2013,homes,coal,{i},kt\n");
        _project
            .With("regions.geojson", Project.Regions([.. regions]))
            .Replacing("groups = { all = [\"A\", \"B\"], west = [\"A\"] }", "")
            .With("activity.csv", Project.ActivityHeader + "R1,2014,homes,coal,10,kt\n" + string.Concat(late));

        string said = _project.Build().Succeeded().Error;

        Assert.Equal(["R8", "R7", "R6", "R5", "R4"], Regex.Matches(said, @"R\d").Select(match => match.Value));
        Assert.Contains("And 2 more like it", said);
        Assert.Equal(7, _project.Json("out/run.json")["problems"]!.AsArray().Count);
    }

    [Fact]
    public void A_missing_calorific_value_is_one_error_at_the_activity_in_its_own_unit()
    {
        _project["activity.csv"] = Project.ActivityHeader + "A,2014,homes,coal,10,TJ\n";
        _project["factors.csv"] += "coal,OC,3,g/kg\n";

        var problem = Assert.Single(EmissionInventory.Validate(Recipe.Load(_project.Folder)));

        Assert.Equal(new Origin("activity.csv", 2), problem.Origin);
        Assert.StartsWith("The activity of coal is in TJ", problem.Message);
    }

    [Fact]
    public void The_manual_lists_every_code_and_no_other()
    {
        string table = File.ReadAllText(Repository.Path("docs/warnings.md")).Split("## Codes")[1];
        var firstCells = Regex
            .Matches(table, @"^\|([^|]*)\|", RegexOptions.Multiline)
            .Select(row => row.Groups[1].Value);

        var listed = firstCells.SelectMany(cell => Regex.Matches(cell, "`(.*?)`")).Select(code => code.Groups[1].Value);

        Assert.Equal(WarningCodes.All.Order(), listed.Order());
    }
}
