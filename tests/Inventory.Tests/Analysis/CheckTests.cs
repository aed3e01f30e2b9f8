using System.Text.Json.Nodes;
using System.Xml.Linq;
using Inventory.Analysis.Baselines;

namespace Inventory.Tests.Analysis;

public sealed class CheckTests : IDisposable
{
    private const string Header = Project.ActivityHeader;

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    private Outcome Check(params string[] more) =>
        Project.Run(["check", _project.RecipePath, "--baseline", _project.Path("baseline.json"), .. more]);

    private IReadOnlyList<Drift> Drifts(Action change)
    {
        Check("--update").Succeeded();
        change();
        return _project.Compile().Check(_project.Path("baseline.json")).Drifts;
    }

    private Project Villages(string rows) =>
        (
            File.Exists(_project.Path("v.csv"))
                ? _project
                : _project.Adding("[[proxies]]\nsectors = [\"homes\"]\nfile = \"v.csv\"\nweight = \"n\"")
        ).With("v.csv", "lon,lat,n\n" + rows);

    /// <summary>Three quarters lie in cell (0, 0) and one in (1, 1), which on a grid of 4 × 2 are blocks 0 and 9.</summary>
    [Fact]
    public void A_baseline_holds_the_totals_and_the_pattern_and_nothing_else_is_written()
    {
        Villages("0.25,0.25,3\n0.75,0.75,1\n")
            .With("activity.csv", Header + "A,2014,homes,coal,10,kt\nB,2014,homes,coal,NE,kt\n");
        string[] files = Directory.GetFiles(_project.Folder);
        Check("--update").Succeeded();
        Assert.Equal([_project.Path("baseline.json")], Directory.GetFiles(_project.Folder).Except(files));
        var row = Assert.Single(
            Duck.Rows(
                $"SELECT json_extract(j, '$.totals')::VARCHAR, json_extract(j, '$.maps[0].centre')::VARCHAR, json_extract(j, '$.maps[0].blocks')::VARCHAR FROM (SELECT content j FROM read_text('{_project.Path("baseline.json")}'))"
            )
        );
        Assert.Equal(
            [
                """[["A","homes","EC",20000],["B","homes","EC","NE"]]""",
                "[0.25,0.25]",
                "[0.75,0,0,0,0,0,0,0,0,0.25,0,0,0,0,0,0]",
            ],
            row
        );
        Assert.Contains("No drift: 2 totals and 1 map", Check("--tolerance", "0").Succeeded().Out);
    }

    /// <summary>SplitMix64's first output from the seed 0 is 0xE220A8397B1DCDAF.</summary>
    [Fact]
    public void The_signs_of_cell_0_0_are_the_low_bits_of_SplitMix64()
    {
        Villages("0.25,0.25,1\n");
        Check("--update").Succeeded();
        Assert.Equal(
            Enumerable.Range(0, 16).Select(bit => ((0xCDAF >> bit) & 1) == 0 ? 1.0 : -1),
            _project.Json("baseline.json")["maps"]![0]!["signed"]!.AsArray().Select(n => (double)n!)
        );
    }

    [Fact]
    public void A_flipped_map_fails_with_the_same_totals()
    {
        Villages("0.25,0.25,3\n0.25,0.75,1\n");
        var drift = Assert.Single(Drifts(() => Villages("0.25,0.25,1\n0.25,0.75,3\n")));
        Assert.Equal(
            (DriftKind.Map, 0.5, "at least 50% moved, centre by 0.5 cells"),
            (drift.Kind, drift.Size, drift.Change)
        );
        Assert.Equal(1, Check().Code);
        Assert.Equal(1, Check("--set", "check.moved=0.6").Code);
        Assert.Equal(1, Check("--set", "check.shift_cells=0.6").Code);
        Check("--set", "check.moved=0.6", "--set", "check.shift_cells=0.6").Succeeded();
    }

    [Fact]
    public void A_shift_by_one_cell_within_a_block_fails()
    {
        Villages("0.025,0.025,1\n").Replacing("resolution = 0.5", "resolution = 0.05");
        Assert.Equal(
            "at least 100% moved, centre by 1 cells",
            Assert.Single(Drifts(() => Villages("0.075,0.025,1\n"))).Change
        );
    }

    /// <summary>B's village becomes two, one on each side of it, so neither a block nor the centre changes.</summary>
    [Fact]
    public void A_changed_proxy_in_a_region_with_a_millionth_of_the_mass_fails()
    {
        Villages("0.5,0.5,1\n1.125,0.125,1\n")
            .Replacing("resolution = 0.5", "resolution = 0.05")
            .With("activity.csv", Header + "A,2014,homes,coal,999999,t\nB,2014,homes,coal,1,t\n");
        Near.Equal(1e-6, Assert.Single(Drifts(() => Villages("0.5,0.5,1\n1.075,0.125,1\n1.175,0.125,1\n"))).Size, 1e-3);
    }

    [Fact]
    public void Mass_that_leaves_the_grid_has_moved()
    {
        Villages("0.25,0.25,1\n").Replacing("[0, 0, 2, 1]", "[0, 0, 2, 0.5]");
        var drift = Assert.Single(Drifts(() => Villages("0.25,0.25,3\n0.25,0.75,1\n")));
        Assert.Equal((0.25, "centre (0, 0), 25% outside"), (drift.Size, drift.After));
    }

    [Fact]
    public void Not_estimated_is_not_zero_and_rows_that_come_and_go_are_drift()
    {
        _project.With(
            "activity.csv",
            Header + "A,2014,homes,coal,10,kt\nB,2014,homes,coal,NE,kt\nA,2014,kilns,coal,0,kt\n"
        );
        var drifts = Drifts(() =>
            _project.With(
                "activity.csv",
                Header + "A,2014,homes,coal,11,kt\nB,2014,homes,coal,0,kt\nB,2014,kilns,coal,0,kt\n"
            )
        );
        Assert.Equal(
            [
                ("A", "homes", "20000 kg", "22000 kg", "+10%"),
                ("B", "homes", "NE", "0 kg", "notation changed"),
                ("B", "kilns", "absent", "0 kg", "appeared"),
                ("A", "kilns", "0 kg", "absent", "vanished"),
            ],
            drifts.Select(d => (d.Region, d.Sector, d.Before, d.After, d.Change))
        );
    }

    /// <summary>A gains 2%, or 400 kg. That takes its share from 1/2 to 51/101, which the map may follow, and no further.</summary>
    [Fact]
    public void A_loose_tolerance_lets_the_map_follow_the_totals_but_not_flip()
    {
        Villages("0.25,0.25,1\n1.75,0.25,1\n")
            .With("activity.csv", Header + "A,2014,homes,coal,10,kt\nB,2014,homes,coal,10,kt\n");
        Assert.Equal(
            DriftKind.Total,
            Assert
                .Single(
                    Drifts(() =>
                        _project.With("activity.csv", Header + "A,2014,homes,coal,10.2,kt\nB,2014,homes,coal,10,kt\n")
                    )
                )
                .Kind
        );
        Assert.Equal(1, Check("--tolerance", "0.019").Code);
        Assert.Equal(1, Check("--set", "check.absolute_kg=399").Code);
        Check("--tolerance", "0.021").Succeeded();
        Check("--set", "check.absolute_kg=401").Succeeded();
        Villages("0.25,0.75,1\n1.75,0.25,1\n");
        Assert.Contains("(the totals explain 0.495%)", Check("--tolerance", "0.021").Out);
        Check("--tolerance", "5").Refused("--tolerance", "0.01 for 1%");
        Check("--set", "check.moved=-1").Refused("check.moved");
    }

    [Fact]
    public void A_last_digit_that_rounds_the_other_way_passes_at_tolerance_zero()
    {
        _project
            .With("factors.csv", Project.FactorHeader + "coal,EC,1.00000000049999,g/kg\n")
            .Adding("[check]\nrelative = 0\nmoved = 0\nshift_cells = 0");
        Check("--update").Succeeded();
        var baseline = _project.Json("baseline.json");
        foreach (var (list, unit) in new[] { ("blocks", 1e-10), ("signed", 1e-10), ("centre", 1e-6) })
            baseline["maps"]![0]![list] = new JsonArray([
                .. baseline["maps"]![0]![list]!.AsArray().Select(n => (JsonNode)((double)n! + unit)),
            ]);
        baseline["grid"]!["bounds"]![2] = 2 + 1e-11;
        _project
            .With("baseline.json", baseline.ToJsonString())
            .With("factors.csv", Project.FactorHeader + "coal,EC,1.00000000050001,g/kg\n");
        Check().Succeeded();
    }

    [Fact]
    public void Another_grid_is_drift_until_it_is_accepted()
    {
        Assert.Equal(
            "8 × 4 cells in [0, 0, 2, 1], longitude-latitude (6371000)",
            Assert.Single(Drifts(() => _project.Replacing("resolution = 0.5", "resolution = 0.25"))).After
        );
        Assert.Contains(
            "accepting changes in the definition",
            Check("--update", "--junit", _project.Path("j.xml")).Succeeded().Out
        );
        Assert.Empty(XDocument.Load(_project.Path("j.xml")).Descendants("failure"));
        Check().Succeeded();
    }

    [Fact]
    public void Names_stay_text_in_JUnit_and_Markdown()
    {
        const string Sector = "a|`<b>&\u0001\n# 煤";
        _project.With("activity.csv", Header + $"A,2014,\"{Sector}\",coal,10,kt\n");
        Drifts(() => _project.With("factors.csv", Project.FactorHeader + "coal,EC,3,g/kg\n"));
        Assert.Equal(1, Check("--junit", _project.Path("j.xml"), "--markdown", _project.Path("m.md")).Code);

        var suite = XDocument.Load(_project.Path("j.xml")).Descendants("testsuite").Single();
        var failure = Assert.Single(suite.Descendants("failure"));
        Assert.Equal(
            (3, 1, "A: 20000 kg → 30000 kg: +50%"),
            ((int)suite.Attribute("tests")!, (int)suite.Attribute("failures")!, failure.Value)
        );
        Assert.Equal(@"totals of EC in a|`<b>&\u0001\u000a# 煤", (string?)failure.Parent!.Attribute("name"));
        Assert.Contains(
            @"| `A` | `a\u007c\u0060<b>&\u0001\u000a# 煤` | `EC` | `20000 kg` | `30000 kg` | +50% |",
            _project["m.md"].Split('\n')
        );
    }

    [Theory]
    [InlineData("", "not a baseline")]
    [InlineData("{\"format\": 1}", "not a baseline")]
    [InlineData("{\"inventory_baseline\": 2}", "newer release")]
    public void Another_file_or_a_later_format_is_never_overwritten(string text, string message)
    {
        _project["baseline.json"] = text;
        Check().Refused(message);
        Check("--update").Refused(message);
        Assert.Equal(text, _project["baseline.json"]);
    }

    [Theory]
    [InlineData("  \"totals\"", "=======\n  \"totals\"", "line 6")]
    [InlineData("20000]", "null]", "entry 1 of its totals")]
    [InlineData("20000]", "1], [\"A\", \"homes\", \"EC\", 2]", "entry 2 of its totals repeats")]
    [InlineData("\"centre\": [", "\"centre\": [1, ", "entry 1 of its maps")]
    [InlineData("\"sector\": \"homes\"", "\"sector\": \"other\"", "lost its map")]
    public void A_damaged_baseline_is_refused_and_can_be_written_anew(string old, string damage, string message)
    {
        Check("--update").Succeeded();
        _project["baseline.json"] = _project["baseline.json"].Replace(old, damage, StringComparison.Ordinal);
        Check().Refused("damaged", message);
        Check("--update").Succeeded();
        Check().Succeeded();
    }

    [Fact]
    public void A_missing_baseline_names_the_remedy_and_no_report_replaces_an_input()
    {
        Check().Refused("--update");
        Check("--update").Succeeded();
        Check("--junit", _project.Path("baseline.json")).Refused("left alone");
        Check("--markdown", _project.Path("activity.csv")).Refused("left alone");
    }

    [Fact]
    public void Each_sign_is_positive_in_half_of_the_cells_and_independent_of_its_neighbours()
    {
        var cells = (
            from row in Enumerable.Range(0, 100)
            from column in Enumerable.Range(0, 100)
            select (Own: BaselineMaker.Hash(column, row), North: BaselineMaker.Hash(column, row + 1))
        ).ToList();
        Assert.All(Enumerable.Range(0, 16), bit =>
            Assert.All(
                new[] { cells.Sum(c => (c.Own >> bit) & 1), cells.Sum(c => ((c.Own ^ c.North) >> bit) & 1) },
                count => Assert.InRange(count, 4800, 5200)
            )
        );
    }
}
