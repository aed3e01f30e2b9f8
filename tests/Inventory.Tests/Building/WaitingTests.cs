using Inventory.Diagnostics;
using Inventory.Publishing;
using Microsoft.Data.Sqlite;
using static Inventory.Tests.Stored;

namespace Inventory.Tests.Building;

public sealed class WaitingTests : IDisposable
{
    private readonly Project _project = new();
    private readonly CancellationTokenSource _interruption = new();

    public WaitingTests() => _project.Build().Succeeded();

    private string Store => _project.Path("inventory.db");

    public void Dispose()
    {
        _interruption.Dispose();
        _project.Dispose();
    }

    [Theory]
    [InlineData("build PROJECT --out OUT")]
    [InlineData("runs")]
    [InlineData("diff 1 1")]
    [InlineData("explain --run 1 --pollutant EC --region A")]
    [InlineData("factors list")]
    [InlineData("factors import FACTORS --name own")]
    public void A_wait_for_the_store_is_announced_and_can_be_interrupted(string line)
    {
        var before = Visible(_project.Path("out"));
        using var holder = Holding("BEGIN EXCLUSIVE");

        var outcome = Watcher.Run(Words(line), "Waiting for the store", _interruption.Cancel, _interruption.Token);

        Assert.Equal(130, outcome.Code);
        Assert.Equal(before, Visible(_project.Path("out")));
    }

    [Theory]
    [InlineData("BEGIN IMMEDIATE")]
    [InlineData("BEGIN; SELECT count(*) FROM runs")]
    public void A_build_that_waited_for_a_writer_or_a_reader_is_recorded_once(string sql)
    {
        using var holder = Holding(sql);
        var outcome = Watcher.Run(Words("build PROJECT --out OUT"), "Waiting for the store", holder.Close);

        Assert.Contains("Waiting for the store", outcome.Succeeded().Error);
        Assert.Equal(2L, Sql(Store, "SELECT count(*) FROM runs"));
    }

    [Theory]
    [InlineData("build PROJECT --out OUT")]
    [InlineData("export PROJECT --out OUT --model cmaq --days 1")]
    public void A_wait_for_the_output_folder_is_announced_and_can_be_interrupted(string line)
    {
        var before = Visible(_project.Path("out"));
        using var holder = new OutputFolder(_project.Path("out"), "run.json", Waiting.Of(null, CancellationToken.None));

        var outcome = Watcher.Run(Words(line), "for the output folder", _interruption.Cancel, _interruption.Token);

        Assert.Equal(130, outcome.Code);
        Assert.Equal(before, Visible(_project.Path("out")));
    }

    [Fact]
    public void A_series_that_is_interrupted_does_not_claim_that_nothing_changed()
    {
        _project["activity.csv"] += "A,2015,homes,coal,20,kt\n";
        using var holder = Holding("BEGIN IMMEDIATE");

        string[] words = Words("build PROJECT --out OUT --years 2014-2015");
        var outcome = Watcher.Run(words, "Waiting for the store", _interruption.Cancel, _interruption.Token);

        Assert.Equal(130, outcome.Code);
        Assert.Contains("only the years that were finished are new", outcome.Error);
    }

    private SqliteConnection Holding(string sql)
    {
        var connection = new SqliteConnection($"Data Source={Store};Pooling=false");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        command.ExecuteNonQuery();
        return connection;
    }

    private string[] Words(string line) => [.. line.Split(' ').Select(Resolved), "--store", Store];

    private string Resolved(string word) =>
        word switch
        {
            "PROJECT" => _project.Folder,
            "OUT" => _project.Path("out"),
            "FACTORS" => _project.Path("factors.csv"),
            _ => word,
        };
}
