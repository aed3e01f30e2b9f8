using System.Reflection;
using Inventory.Lineage;
using Microsoft.Data.Sqlite;

namespace Inventory.Store;

/// <summary>
/// Inserts records past EF Core, whose change tracker would hold every one of a million rows in memory.
/// Every public property of a record is a column.
/// </summary>
internal sealed class BulkInsert(SqliteConnection connection, CancellationToken cancellation)
{
    public void All<T>(IEnumerable<T> records)
        where T : class => Execute("INSERT", records, typeof(T).GetProperties());

    /// <summary>Passes over the records whose key the table already has.</summary>
    public void UnlessThere<T>(IEnumerable<T> records)
        where T : class => Execute("INSERT OR IGNORE", records, typeof(T).GetProperties());

    /// <returns>The number that SQLite gave the run.</returns>
    public int Run(RunRecord run)
    {
        var properties = typeof(RunRecord).GetProperties().Where(property => property.Name != nameof(RunRecord.Id));
        Execute("INSERT", [run], [.. properties]);
        return (int)SQLitePCL.raw.sqlite3_last_insert_rowid(connection.Handle);
    }

    private void Execute<T>(string verb, IEnumerable<T> records, PropertyInfo[] properties)
        where T : class
    {
        string table = StoreNames.Tables[typeof(T)];
        string columns = string.Join(", ", properties.Select(property => $"\"{StoreNames.Column(property.Name)}\""));
        string[] placeholders = [.. properties.Select((_, i) => $"$p{i}")];

        using var command = connection.CreateCommand();
        command.CommandText = $"{verb} INTO \"{table}\" ({columns}) VALUES ({string.Join(", ", placeholders)})";
        var parameters = Array.ConvertAll(placeholders, name => command.Parameters.AddWithValue(name, DBNull.Value));

        foreach (var record in records)
        {
            cancellation.ThrowIfCancellationRequested();
            for (int i = 0; i < properties.Length; i++)
                parameters[i].Value = properties[i].GetValue(record) ?? DBNull.Value;
            command.ExecuteNonQuery();
        }
    }
}
