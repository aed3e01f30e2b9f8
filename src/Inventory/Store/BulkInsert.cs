using Inventory.Lineage;
using Microsoft.Data.Sqlite;

namespace Inventory.Store;

/// <summary>Inserts records past EF Core, whose change tracker would hold every one of a million rows in memory.</summary>
internal static class BulkInsert
{
    public static long Insert<T>(this SqliteConnection connection, IEnumerable<T> rows, CancellationToken cancellation)
        where T : class => connection.Insert(rows, unlessThere: false, cancellation);

    /// <returns>The id that SQLite gave the last row.</returns>
    public static long Insert<T>(
        this SqliteConnection connection,
        IEnumerable<T> rows,
        bool unlessThere,
        CancellationToken cancellation
    )
        where T : class
    {
        // SQLite numbers the runs.
        var properties = Array.FindAll(typeof(T).GetProperties(), p =>
            typeof(T) != typeof(RunRecord) || p.Name != nameof(RunRecord.Id)
        );
        using var command = connection.CreateCommand();
        command.CommandText =
            $"INSERT {(unlessThere ? "OR IGNORE " : "")}INTO \"{StoreNames.Tables[typeof(T)]}\" ({string.Join(", ", properties.Select(p => $"\"{StoreNames.Column(p.Name)}\""))}) "
            + $"VALUES ({string.Join(", ", properties.Select((_, i) => $"$p{i}"))})";
        var parameters = properties.Select((_, i) => command.Parameters.AddWithValue($"$p{i}", DBNull.Value)).ToArray();
        foreach (var row in rows)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < properties.Length; i++)
                parameters[i].Value = properties[i].GetValue(row) ?? DBNull.Value;
            command.ExecuteNonQuery();
        }
        return SQLitePCL.raw.sqlite3_last_insert_rowid(connection.Handle);
    }
}
