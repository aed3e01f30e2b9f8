using System.Security.Cryptography;
using Microsoft.Data.Sqlite;

namespace Inventory.Tests;

/// <summary>What a run leaves on the disk.</summary>
internal static class Stored
{
    /// <summary>Each file that a user sees, with its hash.</summary>
    public static List<string> Visible(string folder) =>
        [
            .. Directory
                .GetFiles(folder, "*", SearchOption.AllDirectories)
                .Where(f => !f.Contains(".inventory-", StringComparison.Ordinal))
                .Order()
                .Select(f =>
                    $"{Path.GetRelativePath(folder, f)} {Convert.ToHexString(SHA256.HashData(File.ReadAllBytes(f)))}"
                ),
        ];

    public static object? Sql(string store, string sql)
    {
        using var connection = new SqliteConnection($"Data Source={store};Pooling=false");
        connection.Open();
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        return command.ExecuteScalar();
    }
}
