using Inventory.Diagnostics;
using Inventory.Files;
using Microsoft.Data.Sqlite;

namespace Inventory.Store;

/// <summary>Asks a store which files its runs and imports have read, and neither changes nor upgrades it.</summary>
internal static class RecordedInputs
{
    /// <summary>
    /// A store has each file's name as its recipe wrote it. So a file counts if that name leads to it from the store's
    /// folder, or if it has the same name and content.
    /// </summary>
    public static bool Include(string store, string path, Waiting waiting)
    {
        string folder = Path.GetDirectoryName(store) ?? "";
        foreach (var input in All(store, waiting))
        {
            if (RealPath.AreSame(Path.Combine(folder, input.Name), path))
                return true;
            if (Path.GetFileName(input.Name) == Path.GetFileName(path) && input.Sha256 == HashOf(path))
                return true;
        }
        return false;
    }

    private static string HashOf(string path)
    {
        using var stream = File.OpenRead(path);
        return InputFile.Of(path, stream).Sha256;
    }

    /// <summary>None if the file is missing or is not a store.</summary>
    private static List<Recorded> All(string store, Waiting waiting)
    {
        if (!File.Exists(store))
            return [];

        try
        {
            using var connection = StoreLocks.ConnectionTo(store, SqliteOpenMode.ReadOnly);
            connection.Open();
            return StoreLocks.Outwait(waiting, () => Read(connection));
        }
        catch (SqliteException)
        {
            return [];
        }
    }

    private static List<Recorded> Read(SqliteConnection connection)
    {
        using var command = connection.CreateCommand();
        command.CommandText = "SELECT file, sha256 FROM inputs UNION SELECT file, sha256 FROM factor_sets";
        using var reader = command.ExecuteReader();

        var inputs = new List<Recorded>();
        while (reader.Read())
            inputs.Add(new Recorded(reader.GetString(0).Replace('\\', '/'), reader.GetString(1)));
        return inputs;
    }

    private sealed record Recorded(string Name, string Sha256);
}
