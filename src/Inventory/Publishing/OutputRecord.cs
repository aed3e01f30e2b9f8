using System.Text.Json;
using System.Text.Json.Nodes;
using Inventory.Files;
using Inventory.Formats.Json;

namespace Inventory.Publishing;

/// <summary>
/// The outputs that a command's record (run.json for a build) lists, with their sizes.
/// That is how the next run knows what it may replace or remove.
/// </summary>
internal sealed class OutputRecord
{
    private const string OutputsKey = "outputs";
    private const string FileKey = "file";
    private const string BytesKey = "bytes";

    private readonly string _root;
    private readonly Dictionary<string, long> _bytesOf;

    /// <summary>Reads the record in a folder. One that is missing or damaged lists nothing.</summary>
    public OutputRecord(string root, string name, StringComparer nameComparer)
    {
        _root = root;
        _bytesOf = new Dictionary<string, long>(nameComparer);
        Name = name;

        Standing = JsonFile.TryRead(StandingPath);

        var latest = File.Exists(StandingPath) ? Standing : JsonFile.TryRead(WithdrawnPath);
        var outputs = latest?[OutputsKey] as JsonArray ?? [];
        foreach (var output in outputs.OfType<JsonObject>())
        {
            if (output[FileKey]?.ToString() is not { } file || !Folders.StaysInside(file))
                continue;

            if (output[BytesKey] is { } bytes && bytes.GetValueKind() == JsonValueKind.Number)
                _bytesOf[file] = (long)bytes.GetValue<double>();
        }
    }

    public string Name { get; }

    /// <summary>Null if the record is missing, withdrawn or damaged.</summary>
    public JsonObject? Standing { get; }

    private string StandingPath => Path.Combine(_root, Name);

    private string WithdrawnPath => Path.Combine(_root, $".inventory-withdrawn-{Name}");

    /// <summary>Hides the record. It then vouches for nothing, but tells the next run which files are ours.</summary>
    public void Withdraw()
    {
        if (Standing is null)
            return;

        File.Move(StandingPath, WithdrawnPath, overwrite: true);
        Disk.FlushFolder(_root);
    }

    public void ForgetWithdrawn() => File.Delete(WithdrawnPath);

    /// <summary>Lists the staged files in a new record.</summary>
    public static void AddOutputs(JsonObject record, StagingFolder staging) =>
        record[OutputsKey] = staging.Names.ToJsonArray(name => new JsonObject
        {
            [FileKey] = name,
            [BytesKey] = new FileInfo(staging.PathOf(name)).Length,
        });

    /// <summary>A file of the record's own name is ours only if it lists some output.</summary>
    public bool Owns(string name) => name == Name ? _bytesOf.Count > 0 : _bytesOf.ContainsKey(name);

    /// <summary>The listed files that are still there.</summary>
    public IEnumerable<string> Paths() => _bytesOf.Keys.Select(name => Path.Combine(_root, name)).Where(File.Exists);

    /// <summary>The names that may be removed. A file whose size has changed was edited, and is the user's.</summary>
    public IEnumerable<string> Unedited()
    {
        foreach (var (name, bytes) in _bytesOf)
        {
            var file = new FileInfo(Path.Combine(_root, name));
            if (file.Exists && file.Length == bytes)
                yield return name;
        }
    }
}
