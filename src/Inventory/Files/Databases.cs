namespace Inventory.Files;

/// <summary>Knows a SQLite database, and the files that SQLite keeps beside one.</summary>
internal static class Databases
{
    private const string Signature = "SQLite format 3\0";

    private static readonly string[] JournalEndings = ["-journal", "-wal", "-shm"];

    /// <summary>A database's own path and those of its journals.</summary>
    public static IEnumerable<string> PathsOf(string database) =>
        [database, .. JournalEndings.Select(ending => database + ending)];

    public static bool IsOne(string path) => Opening.Of(path, Signature.Length) == Signature;

    /// <summary>SQLite deletes whatever it finds under such a name.</summary>
    public static bool IsJournal(string path) =>
        JournalEndings.Any(ending => path.EndsWith(ending, StringComparison.Ordinal) && IsOne(path[..^ending.Length]));
}
