using Inventory.Diagnostics;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Inventory.Store;

/// <summary>Gives an empty or an older store the tables of this release.</summary>
/// <param name="connection">Open.</param>
/// <param name="migrations">The ids of all that this release knows, in order.</param>
/// <param name="origin">The store's file.</param>
internal sealed class StoreUpgrade(SqliteConnection connection, IReadOnlyList<string> migrations, Origin origin)
{
    private const string HistoryTable = "__EFMigrationsHistory";

    /// <exception cref="InputException">The database is another program's, or a newer release's.</exception>
    public void Apply()
    {
        if (FirstPending() is not null)
            Migrate();
    }

    /// <summary>
    /// EF's own Migrate takes a lock that outlives a killed process and then blocks every later run.
    /// Its script, run in one SQLite transaction, has neither that fault nor a half-migrated state.
    /// </summary>
    private void Migrate()
    {
        using var transaction = connection.BeginTransaction();

        // Another build may have done the work while this one waited for the lock.
        if (FirstPending() is not { } firstPending)
            return;

        string? lastApplied = migrations.TakeWhile(id => id != firstPending).LastOrDefault();
        using var context = new StoreContext(connection);
        using var command = connection.CreateCommand();
        command.CommandText = context
            .GetService<IMigrator>()
            .GenerateScript(lastApplied, toMigration: null, MigrationsSqlGenerationOptions.NoTransactions);
        command.ExecuteNonQuery();
        transaction.Commit();
    }

    private string? FirstPending()
    {
        var tables = Texts("SELECT name FROM sqlite_master WHERE type = 'table'");
        var applied = tables.Contains(HistoryTable) ? Texts($"SELECT MigrationId FROM {HistoryTable}") : [];
        if (tables.Count > 0 && !applied.Contains(migrations[0]))
        {
            throw new InputException(
                origin,
                "This database belongs to another program, and was left as it is. "
                    + $"Name another file with {OptionNames.Store}."
            );
        }
        if (applied.Except(migrations).Any())
        {
            throw new InputException(
                origin,
                "This store was written by a newer release, and was left as it is. "
                    + $"Install that release, or name another file with {OptionNames.Store}."
            );
        }

        return migrations.Except(applied).FirstOrDefault();
    }

    private List<string> Texts(string query)
    {
        using var command = connection.CreateCommand();
        command.CommandText = query;
        using var reader = command.ExecuteReader();

        var texts = new List<string>();
        while (reader.Read())
            texts.Add(reader.GetString(0));
        return texts;
    }
}
