using System.Diagnostics;
using Inventory.Diagnostics;
using static Inventory.Tests.Stored;

namespace Inventory.Tests.Building;

public sealed class NothingLostTests : IDisposable
{
    private readonly Project _project = new();

    public NothingLostTests() => _project.Build().Succeeded();

    private string[] LongBuild =>
        [
            .. Child.Inventory,
            "build",
            _project.RecipePath,
            "--out",
            _project.Path("out"),
            "--set",
            "grid.resolution=0.001",
        ];

    public void Dispose() => _project.Dispose();

    private object? Query(string sql) => Sql(_project.Path("inventory.db"), sql);

    private void WaitUntilWriting(Process build)
    {
        while (new FileInfo(_project.Path("out/.inventory-staging/grid.geojson")) is not { Exists: true, Length: > 0 })
            Assert.False(build.WaitForExit(5), "The build ended before it could be stopped.");
    }

    [UnixTheory]
    [InlineData("KILL", 137)]
    [InlineData("INT", 130)]
    [InlineData("TERM", 130)]
    public void A_build_that_is_stopped_leaves_the_outputs_and_the_store_whole_and_the_next_tidies_up(
        string signal,
        int code
    )
    {
        var before = Visible(_project.Path("out"));

        // A test runner started in the background hands down an ignored SIGINT.
        var build = Child.Start(["perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV", .. LongBuild]);
        WaitUntilWriting(build);
        Child.Run("sh", "-c", $"kill -s {signal} {build.Id}").Succeeded();
        Assert.Equal(code, build.Finish().Code);
        Assert.Equal(before, Visible(_project.Path("out")));
        Assert.Equal(signal == "KILL", Directory.Exists(_project.Path("out/.inventory-staging")));
        Assert.Equal("ok 1", $"{Query("PRAGMA integrity_check")} {Query("SELECT count(*) FROM runs")}");

        _project.Build().Succeeded();
        Assert.Empty(Directory.GetFileSystemEntries(_project.Path("out"), ".*"));
    }

    [UnixTheory]
    [InlineData(1000)]
    public void A_build_whose_files_cannot_grow_is_exit_code_3_and_changes_nothing(int blocks)
    {
        var before = Visible(_project.Path("out"));
        var outcome = Child.Run([
            "sh",
            "-c",
            $"trap '' XFSZ; ulimit -f {blocks}; DOTNET_EnableWriteXorExecute=0 exec \"$@\"",
            "sh",
            .. LongBuild,
        ]);
        Assert.Equal(3, outcome.Code);
        Assert.Contains("free space", outcome.Error);
        Assert.DoesNotContain("   at ", outcome.Error);
        Assert.Equal(before, Visible(_project.Path("out")));
        Assert.Equal(1L, Query("SELECT count(*) FROM runs"));
    }

    [Fact]
    public void A_publication_that_was_cut_off_between_two_renames_is_finished_by_the_next_run()
    {
        Directory.CreateDirectory(_project.Path("out/.inventory-staging"));
        foreach (string name in new[] { "totals.csv", "run.json" })
            File.Move(_project.Path("out/" + name), _project.Path("out/.inventory-staging/" + name));
        _project["out/.inventory-staging/.journal"] =
            """{"remove": [], "move": ["grid.parquet", "totals.csv", "run.json"]}""";
        _project.Build("--set", "output.formats=geojson").Succeeded();
        Assert.Equal(
            [
                "account.csv",
                "balance.csv",
                "completeness.csv",
                "grid.geojson",
                "regions.geojson",
                "run.json",
                "totals.csv",
            ],
            Directory.GetFileSystemEntries(_project.Path("out")).Select(Path.GetFileName).Order()
        );
    }

    [Fact]
    public void Finishing_a_publication_does_not_remove_a_new_file_that_answers_to_a_stale_name()
    {
        _project
            .With("out/.inventory-staging/run.json", _project["out/run.json"])
            .With("out/totals.csv", "new")
            .With(
                "out/.inventory-staging/.journal",
                """{"remove": ["totals.csv"], "move": ["totals.csv", "run.json"]}"""
            );
        new Publishing.OutputFolder(
            _project.Path("out"),
            "run.json",
            Waiting.Of(null, CancellationToken.None)
        ).Dispose();
        Assert.Equal("new", _project["out/totals.csv"]);
    }

    [Fact]
    public void A_sector_whose_name_changes_only_in_case_replaces_its_old_folder()
    {
        _project.With("activity.csv", Project.ActivityHeader + "A,2014,Homes,coal,1,t\n").Build().Succeeded();
        Assert.Equal(
            ["sector=Homes"],
            Directory.GetDirectories(_project.Path("out/grid_by_sector")).Select(Path.GetFileName)
        );
    }

    [Fact]
    public void Stale_outputs_go_and_the_users_files_stay()
    {
        _project
            .With("out/notes.txt", "mine")
            .With("out/grid_by_sector/mine.txt", "mine")
            .With("activity.csv", Project.ActivityHeader + "A,2014,kilns,coal,1,t\n");
        _project.Build("--set", "output.formats=parquet").Succeeded();
        Assert.Equal(
            ["mine.txt", "sector=kilns"],
            Directory.GetFileSystemEntries(_project.Path("out/grid_by_sector")).Select(Path.GetFileName).Order()
        );
        Assert.Equal(
            (true, false),
            (File.Exists(_project.Path("out/notes.txt")), File.Exists(_project.Path("out/grid.geojson")))
        );
    }

    [Fact]
    public void An_input_with_the_name_of_an_output_is_not_overwritten()
    {
        var before = Visible(_project.Folder);
        Project.Run("build", _project.RecipePath, "--out", _project.Folder).Refused("regions.geojson", "left alone");
        Assert.Equal(before, Visible(_project.Folder));
    }

    [Fact]
    public void An_edited_record_cannot_make_a_build_delete_outside_its_folder()
    {
        _project["out/run.json"] = _project["out/run.json"]
            .Replace(
                "\"outputs\": [",
                $"\"outputs\": [{{\"file\": \"../factors.csv\", \"bytes\": {_project["factors.csv"].Length}}},",
                StringComparison.Ordinal
            );
        _project.Build().Succeeded();
        Assert.True(File.Exists(_project.Path("factors.csv")));
    }

    [Fact]
    public void Builds_that_run_at_once_share_a_new_store_and_take_turns_in_one_folder()
    {
        var builds = Enumerable
            .Range(0, 4)
            .Select(i =>
                Child.Start([
                    .. Child.Inventory,
                    "build",
                    _project.RecipePath,
                    "--out",
                    _project.Path($"out{i % 3}"),
                    "--store",
                    _project.Path("new.db"),
                ])
            )
            .ToList();
        builds.ForEach(build => build.Finish().Succeeded());
        Assert.Equal(80_000.0, Sql(_project.Path("new.db"), "SELECT sum(emission_kg) FROM totals"));
    }

    [Theory]
    [InlineData("INSERT INTO __EFMigrationsHistory VALUES ('29990101000000_Future', '99.0')", "newer release")]
    [InlineData("DROP TABLE __EFMigrationsHistory", "another program")]
    [InlineData(null, "not a store")]
    public void A_store_that_is_not_ours_to_change_is_refused_untouched(string? change, string cause)
    {
        if (change is null)
            _project["inventory.db"] = "my notes, not a database";
        else
            Query(change);
        var before = Visible(_project.Folder);
        _project.Build().Refused("inventory.db", cause);
        Assert.Equal(before, Visible(_project.Folder));
    }

    [Theory]
    [InlineData("../x")]
    [InlineData("=cmd|' /C calc'!A0")]
    [InlineData("'); DROP TABLE runs; --")]
    [InlineData("\u001b[2J居民 a:b*c?")]
    public void A_name_stays_text_in_folders_CSV_SQL_and_on_the_terminal(string sector)
    {
        var outcome = _project
            .With("activity.csv", $"{Project.ActivityHeader}A,2014,{sector},coal,1,t\n")
            .Adding("[[proxies]]\nsectors = [\"other\"]")
            .Build()
            .Succeeded();
        Assert.DoesNotContain('\u001b', outcome.Out + outcome.Error);
        Assert.Single(Directory.GetDirectories(_project.Path("out/grid_by_sector")));
        Assert.Equal(
            sector,
            Duck.Rows($"SELECT DISTINCT sector FROM '{_project.Path("out/grid_by_sector")}/*/*.parquet'").Single()[0]
        );
        Assert.Equal(
            sector[0] == '=' ? "'" + sector : sector,
            Duck.Rows($"SELECT sector FROM read_csv('{_project.Path("out/totals.csv")}', quote = '\"', delim = ',')")
                .Single()[0]
        );
        Assert.Equal(sector, Query("SELECT sector FROM activity WHERE run = 2"));
    }
}
