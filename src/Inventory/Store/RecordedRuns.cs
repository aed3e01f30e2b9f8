using System.Text.Json.Nodes;
using Inventory.Diagnostics;
using Inventory.Lineage;
using Microsoft.EntityFrameworkCore;

namespace Inventory.Store;

/// <summary>Reads the history of builds in a store.</summary>
internal sealed class RecordedRuns : IDisposable
{
    /// <summary>A shorter start or end of an id would be mistaken for a run's number.</summary>
    private const int ShortestAbbreviation = 4;

    private readonly StoreFile _store;

    /// <exception cref="InputException">There is no such store.</exception>
    public RecordedRuns(string path, Waiting waiting)
    {
        _store = new StoreFile(path) { Waiting = waiting };
        if (!_store.Exists)
        {
            throw new InputException(
                new Origin(path),
                "There is no such store. A build makes one, by default as inventory.db beside its recipe; "
                    + $"name it with {OptionNames.Store}."
            );
        }
    }

    /// <summary>The oldest first.</summary>
    public List<RunRecord> All() => _store.Query(context => context.Set<RunRecord>().OrderBy(run => run.Id).ToList());

    /// <param name="name">An id, a start or end of one, a number, "latest" or "previous".</param>
    /// <exception cref="InputException">It names no run, or several.</exception>
    public RunRecord Find(string name)
    {
        var found = Matching(name, All());
        if (found.Count == 1)
            return found[0];

        string ids = Wording.List(found.Select(run => run.RunId), most: 4);
        string message =
            found.Count == 0
                ? $"There is no run {Wording.Quote(name)}. `inventory runs` lists those that there are."
                : $"{Wording.Quote(name)} could be {ids}. Give more of the id.";
        throw new InputException(new Origin(_store.Path), message);
    }

    public RunDetails DetailsOf(RunRecord run)
    {
        var inputs = RecordsOf<InputRecord>(run).ToDictionary(input => input.File, input => input.Sha256);
        var warnings = JsonNode.Parse(run.Warnings)?.AsArray().GetValues<string>() ?? [];
        var balance = RecordsOf<BalanceRecord>(run).ConvertAll(record => record.ToLine());
        return new RunDetails(run.ToInfo(), run.Recipe, inputs, [.. warnings], balance) { Gaps = GapsOf(run) };
    }

    public StoredRun Load(RunRecord run, CancellationToken cancellation)
    {
        var stored = new StoredRun(
            RecordsOf<ActivityRecord>(run, cancellation),
            RecordsOf<StepRecord>(run, cancellation),
            RecordsOf<RateRecord>(run, cancellation),
            RecordsOf<SourceRecord>(run, cancellation),
            MapBytes.Read(Blob(run.MapShapes), Blob(run.MapParts))
        );
        return StoredIdentities.Complete(stored);
    }

    public void Dispose() => _store.Dispose();

    private static List<RunRecord> Matching(string name, List<RunRecord> runs)
    {
        if (name == "latest")
            return [.. runs.TakeLast(1)];
        if (name == "previous")
            return [.. runs.SkipLast(1).TakeLast(1)];

        var exact = runs.FindAll(run => run.RunId == name || $"{run.Id}" == name);
        return exact.Count > 0 ? exact : runs.FindAll(run => Abbreviates(name, run.RunId));
    }

    private static bool Abbreviates(string name, string id) =>
        name.Length >= ShortestAbbreviation
        && (id.StartsWith(name, StringComparison.Ordinal) || id.EndsWith(name, StringComparison.Ordinal));

    private List<EstimateGap> GapsOf(RunRecord run) =>
        _store.Connect(connection =>
        {
            using var command = connection.CreateCommand();
            command.CommandText = """
                SELECT DISTINCT sector, pollutant FROM totals
                WHERE run_id = $run AND (partial OR notation IN ('NE', 'C'))
                ORDER BY sector, pollutant
                """;
            command.Parameters.AddWithValue("$run", run.RunId);
            using var reader = command.ExecuteReader();

            var gaps = new List<EstimateGap>();
            while (reader.Read())
                gaps.Add(new EstimateGap(reader.GetString(0), reader.GetString(1)));
            return gaps;
        });

    private List<T> RecordsOf<T>(RunRecord run, CancellationToken cancellation = default)
        where T : class =>
        _store.Query(context =>
        {
            var records = context.Set<T>().Where(record => EF.Property<int>(record, StoreNames.RunProperty) == run.Id);
            return records.Cancellable(cancellation).ToList();
        });

    private byte[] Blob(string sha256) =>
        _store.Query(context => context.Set<BlobRecord>().Single(blob => blob.Sha256 == sha256).Bytes);
}
