using Inventory.Diagnostics;
using Inventory.Publishing;
using static Inventory.Tests.Stored;

namespace Inventory.Tests.Export;

/// <summary>An export destroys nothing, and its record never vouches for files of two exports.</summary>
public sealed class ExportSafetyTests : IDisposable
{
    private readonly Project _project = new Project().With("factors.csv", Factors(co: 2));

    private string Folder => _project.Path("model");

    public void Dispose() => _project.Dispose();

    [Fact]
    public void A_part_is_stopped_only_by_what_is_in_the_way_of_its_own_files()
    {
        Run("export --model cmaq --days 2 --part 2/2").Succeeded();
        string second = Assert.Single(Directory.GetFiles(Folder, "*.nc"));
        File.WriteAllText(second, "mine");

        Run("export --model cmaq --days 2 --part 1/2").Succeeded();
        Run("export --model cmaq --days 2 --part 2/2").Refused("in the way");
        Assert.Equal("mine", File.ReadAllText(second));
    }

    [Theory]
    [InlineData("hemco", "export --model cmaq")]
    [InlineData("cmaq", "export --model hemco")]
    [InlineData("cmaq", "export --model wrfchem")]
    [InlineData("wrfchem", "export --model cmaq --part 1/2")]
    [InlineData("hemco", "export --model cmaq --verify")]
    [InlineData("hemco", "export --model cmaq --prepare")]
    [InlineData("hemco", "submit --model cmaq --dry-run")]
    public void Another_models_export_is_named_and_left_alone_with_or_without_its_record(string first, string second)
    {
        foreach (string extent in new[] { "--part 1/1", "--verify" })
        {
            Run($"export --model {first} --days 2 {extent}").Succeeded();
            var before = Visible(Folder);

            Run(second + " --days 2").Refused($"another model, {first}", "--out");
            Assert.Equal(before, Visible(Folder));
        }
    }

    [Fact]
    public void An_export_that_is_stopped_among_its_files_takes_the_old_record_away_and_can_be_finished()
    {
        Run("export --model hemco --days 4").Succeeded();
        ChangeFactor();

        using var interruption = new CancellationTokenSource();
        var export = Planned(days: 4, afterFirstFile: interruption.Cancel);
        Assert.ThrowsAny<OperationCanceledException>(() => export.Write(Folder, interruption.Token));
        Assert.False(File.Exists(_project.Path("model/export.json")));

        Assert.Contains("3 written now", Run("export --model hemco --days 4").Succeeded().Out);
        Planned(days: 4).Write(_project.Path("fresh"));
        Assert.Equal(Visible(_project.Path("fresh")), Visible(Folder));
        Assert.Empty(Directory.GetFileSystemEntries(Folder, ".*"));
    }

    [Theory]
    [InlineData("--days 2 --part 1/2", false)]
    [InlineData("--start 2014-02-01 --days 2 --part 1/2", true)]
    public void A_part_takes_away_only_a_record_that_it_makes_untrue(string days, bool recordStays)
    {
        Run("export --model hemco --days 2").Succeeded();
        ChangeFactor();
        Run("export --model hemco " + days).Succeeded();
        Assert.Equal(recordStays, File.Exists(_project.Path("model/export.json")));
    }

    [Fact]
    public void An_interrupted_export_says_what_it_leaves()
    {
        using var holder = new OutputFolder(Folder, "export.json", Waiting.Of(null, CancellationToken.None));
        using var interruption = new CancellationTokenSource();

        var outcome = Watcher.Run(Words("export --model hemco"), "Waiting", interruption.Cancel, interruption.Token);

        Assert.Contains("Interrupted. The files that were finished stay", outcome.Error);
        Assert.DoesNotContain("as they were", outcome.Error);
    }

    [Fact]
    public void An_export_gives_no_record_to_files_that_another_has_replaced_meanwhile()
    {
        var rival = Planned(days: 1);
        ChangeFactor();
        var export = Planned(days: 2, afterFirstFile: () => rival.Write(Folder));

        var failure = Assert.Throws<BalanceException>(() => export.Write(Folder));

        Assert.Contains("emis_20140101.nc was made from other inputs", failure.Message);
        Assert.Equal(1, (int?)_project.Json("model/export.json")["days"]);
    }

    [Fact]
    public void The_drafts_of_a_live_export_stay_and_those_of_a_dead_one_go()
    {
        using var live = new DraftFolder(Folder, Waiting.Of(progress: null, CancellationToken.None));
        File.WriteAllText(live.PathOf("emis_20140101.nc"), "half");

        string dead = $"model/.inventory-drafts+{FileNames.Escape(Environment.MachineName)}+{int.MaxValue}+a";
        _project[dead + "/emis_20140101.nc"] = "half";
        _project["model/.inventory-drafts+another-node+7+a/emis_20140101.nc"] = "half";
        _project["model/.emis_20140101.nc.abc.inventory-draft"] = "half";
        string silent = Directory.CreateDirectory(_project.Path("model/.inventory-drafts+another-node+8+a")).FullName;
        Directory.SetLastWriteTimeUtc(silent, new DateTime(2020, 1, 1));

        Run("export --model hemco --days 1").Succeeded();

        Assert.Equal("half", File.ReadAllText(live.PathOf("emis_20140101.nc")));
        Assert.True(Directory.Exists(_project.Path("model/.inventory-drafts+another-node+7+a")));
        Assert.Equal(2, Directory.GetFileSystemEntries(Folder, ".*").Length);
    }

    [Fact]
    public void The_same_export_in_three_processes_at_once_gives_the_bytes_of_one()
    {
        string[] command = [.. Child.Inventory, .. Words("export --model hemco --days 40")];
        var exports = Enumerable.Range(0, 3).Select(_ => Child.Start(command)).ToList();
        Assert.All(exports.ConvertAll(export => export.Finish()), outcome => outcome.Succeeded());

        Planned(days: 40).Write(_project.Path("fresh"));
        Assert.Equal(Visible(_project.Path("fresh")), Visible(Folder));
    }

    [Theory]
    [InlineData("export")]
    [InlineData("export --part 1/1")]
    [InlineData("submit --dry-run")]
    public void A_strict_export_that_would_leave_a_mixed_folder_writes_nothing(string command)
    {
        Run("export --model hemco --days 3 --strict").Succeeded();
        var before = Visible(Folder);
        ChangeFactor();

        var outcome = Run(command + " --model hemco --days 2 --strict");

        Assert.Equal(1, outcome.Code);
        Assert.Contains("emis_20140103.nc", outcome.Error);
        Assert.Equal(before, Visible(Folder));
    }

    [Fact]
    public void Strict_reaches_the_tasks_of_a_submission() =>
        Assert.Contains(" --strict ", Run("submit --model hemco --days 2 --strict --dry-run").Succeeded().Out);

    [Fact]
    public void Footprints_that_cannot_be_cached_stop_a_strict_preparation_until_that_is_accepted()
    {
        const string Prepare = "export --model hemco --days 1 --prepare --strict --set cache=false";
        _project
            .With("people.asc", "ncols 2\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 1\n1 1\n")
            .Adding("[[proxies]]\nsectors = [\"homes\"]\nfile = \"people.asc\"");

        var outcome = Run(Prepare);
        Assert.Equal(1, outcome.Code);
        Assert.Contains("[uncached-footprints]", outcome.Error);

        _project.Adding("[warnings]\naccept = { uncached-footprints = \"The raster is small\" }");
        Assert.Equal("", Run(Prepare).Succeeded().Error);
    }

    [Fact]
    public void Accepting_a_warning_does_not_make_the_files_outdated()
    {
        Run("export --model hemco --days 2").Succeeded();
        _project.Adding("[warnings]\naccept = { mixed-export = \"January is kept for the spin-up\" }");
        Assert.Contains("0 written now", Run("export --model hemco --days 2").Succeeded().Out);
    }

    private static string Factors(int co) => $"{Project.FactorHeader}coal,CO,{co},g/kg\n";

    private void ChangeFactor() => _project["factors.csv"] = Factors(co: 20);

    private string[] Words(string line) => [.. line.Split(' '), _project.RecipePath, "--out", Folder];

    private Outcome Run(string line) => Project.Run(Words(line));

    private ModelExport Planned(int days, Action? afterFirstFile = null)
    {
        var watcher = new Watcher(progress =>
        {
            if (progress == new RunProgress("writing", 1.0 / days))
                afterFirstFile?.Invoke();
        });
        var options = new RunOptions { Threads = 1, Progress = watcher };
        var inventory = EmissionInventory.Compile(Recipe.Load(_project.Folder), options);
        return inventory.ForModel(new ExportOptions(ExportModel.Hemco) { Days = days });
    }
}
