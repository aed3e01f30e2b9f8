using System.Text.Json.Nodes;
using Inventory.Files;
using Inventory.Formats.Json;

namespace Inventory.Publishing;

/// <summary>
/// What a publication removes from the output folder and moves into it. Once the journal is committed, the publication
/// takes place, if not in this process then in the next to open the folder.
/// </summary>
internal sealed class Journal(string root, StagingFolder staging)
{
    private const string RemovalsKey = "remove";
    private const string MovesKey = "move";

    private readonly string _draftPath = staging.PathOf(".journal.new");
    private readonly string _path = staging.PathOf(".journal");

    public bool IsCommitted => File.Exists(_path);

    /// <param name="removals">Outputs of the run before that this one does not replace.</param>
    /// <param name="moves">The staged files, with the record last.</param>
    public void Draft(IEnumerable<string> removals, IEnumerable<string> moves)
    {
        var journal = new JsonObject { [RemovalsKey] = removals.ToJsonArray(), [MovesKey] = moves.ToJsonArray() };
        using var stream = File.Create(_draftPath);
        JsonFile.Write(stream, journal);
        stream.Flush(flushToDisk: true);
    }

    public void Commit()
    {
        staging.FlushNames();
        File.Move(_draftPath, _path);
        Disk.FlushFolder(staging.PathOf(""));
    }

    /// <summary>
    /// Does what is left of a committed journal, if there is one.
    /// Each step can be repeated, so a kill in the middle loses nothing.
    /// </summary>
    public void CarryOut()
    {
        if (JsonFile.TryRead(_path) is not { } journal)
            return;

        var moves = NamesIn(journal[MovesKey]);
        var waiting = moves.FindAll(name => File.Exists(staging.PathOf(name)));
        if (waiting.Count == 0)
            return;

        // The old record goes first and the new one comes last, so none ever stands beside the files of two runs.
        string record = waiting[^1];
        Remove(record);
        Disk.FlushFolder(root);

        // Once a file has been moved, a stale name may be the new file's, on a disk that ignores case.
        bool noneMoved = waiting.Count == moves.Count;
        if (noneMoved)
            NamesIn(journal[RemovalsKey]).ForEach(Remove);

        waiting[..^1].ForEach(MoveIntoPlace);
        Folders.Flush(root, moves);

        MoveIntoPlace(record);
        Disk.FlushFolder(root);
    }

    private static List<string> NamesIn(JsonNode? list) =>
        list is JsonArray names ? [.. names.Select(name => name?.ToString() ?? "").Where(Folders.StaysInside)] : [];

    /// <summary>Also removes the folders that this leaves empty.</summary>
    private void Remove(string name)
    {
        string path = Path.Combine(root, name);
        if (!File.Exists(path))
            return;

        File.Delete(path);
        foreach (string folder in Folders.Between(root, path))
            Folders.RemoveIfEmpty(folder);
    }

    private void MoveIntoPlace(string name)
    {
        string path = Path.Combine(root, name);
        Folders.CreateFor(path);
        File.Move(staging.PathOf(name), path, overwrite: true);
    }
}
