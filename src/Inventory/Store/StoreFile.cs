using System.Reflection;
using Inventory.Diagnostics;
using Microsoft.Data.Sqlite;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Inventory.Store;

/// <summary>
/// Opens a store: brings an older one up to date, and leaves a newer one, or another program's database, untouched.
/// EF Core takes longer to start than a small build takes to run, so it starts only for a query or a migration.
/// </summary>
internal sealed class StoreFile(string path) : IDisposable
{
    public const string DefaultName = "inventory.db";

    /// <summary>How long to wait for another build's transaction.</summary>
    private const int WaitSeconds = 600;

    private SqliteConnection? _connection;
    private StoreContext? _context;

    /// <summary>In order. Asking EF Core for them would start it; a test holds the two lists together.</summary>
    public static IReadOnlyList<string> Known { get; } =
    [typeof(Migrations.Initial).GetCustomAttribute<MigrationAttribute>()!.Id];

    public string Path => path;

    public bool Exists => File.Exists(path);

    /// <summary>Runs work on the store, with SQLite's failures put in the user's terms.</summary>
    public T Connect<T>(Func<SqliteConnection, T> work)
    {
        try
        {
            return work(_connection ??= Open());
        }
        catch (Exception e) when ((e as SqliteException ?? e.InnerException as SqliteException) is { } failure)
        {
            const int Corrupt = 11,
                NotADatabase = 26;
            if (failure.SqliteErrorCode is Corrupt or NotADatabase)
                throw new InputException(
                    new Origin(path),
                    $"This is not a store, or it is damaged; it was left as it is. Restore it from a copy, or name another file with {OptionNames.Store}."
                );
            throw new IOException($"The store {path} could not be used: {failure.Message}", failure);
        }
    }

    public T Use<T>(Func<StoreContext, T> work) =>
        Connect(connection => work(_context ??= new StoreContext(connection)));

    /// <summary>All of the work or none of it. The write lock is taken at the start, so builds that share a store take turns.</summary>
    public T Append<T>(Func<SqliteConnection, T> work) =>
        Connect(connection =>
        {
            using var transaction = connection.BeginTransaction();
            T result = work(connection);
            transaction.Commit();
            return result;
        });

    /// <summary>As <see cref="Append"/>, for work that needs EF Core.</summary>
    public T Change<T>(Func<StoreContext, T> work) =>
        Use(context =>
        {
            using var transaction = context.Database.BeginTransaction();
            T result = work(context);
            transaction.Commit();
            return result;
        });

    public void Dispose()
    {
        _context?.Dispose();
        _connection?.Dispose();
    }

    private SqliteConnection Open()
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
            throw new InputException(new Origin(path), $"The store must be a file. Name one with {OptionNames.Store}.");
        string full = System.IO.Path.GetFullPath(path);
        Directory.CreateDirectory(System.IO.Path.GetDirectoryName(full)!);
        var connection = new SqliteConnection(
            new SqliteConnectionStringBuilder
            {
                DataSource = full,
                Pooling = false,
                DefaultTimeout = WaitSeconds,
            }.ToString()
        );
        try
        {
            connection.Open();
            if (Pending(connection).Count > 0)
                Migrate(connection);
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    /// <summary>
    /// EF's own Migrate takes a lock that outlives a killed process and then blocks every later run.
    /// Its script, run in one SQLite transaction, has neither that fault nor a half-migrated state.
    /// </summary>
    private void Migrate(SqliteConnection connection)
    {
        using var transaction = connection.BeginTransaction();
        if (Pending(connection) is not [var first, ..])
            return;
        using var context = new StoreContext(connection);
        using var command = connection.CreateCommand();
        command.CommandText = context
            .GetService<IMigrator>()
            .GenerateScript(
                Known.TakeWhile(m => m != first).LastOrDefault(),
                null,
                MigrationsSqlGenerationOptions.NoTransactions
            );
        command.ExecuteNonQuery();
        transaction.Commit();
    }

    private List<string> Pending(SqliteConnection connection)
    {
        var tables = Texts(connection, "SELECT name FROM sqlite_master WHERE type = 'table'");
        var applied = tables.Contains("__EFMigrationsHistory")
            ? Texts(connection, "SELECT MigrationId FROM __EFMigrationsHistory")
            : [];
        if (tables.Count > 0 && !applied.Contains(Known[0]))
            throw new InputException(
                new Origin(path),
                $"This database belongs to another program, and was left as it is. Name another file with {OptionNames.Store}."
            );
        if (applied.Except(Known).Any())
            throw new InputException(
                new Origin(path),
                $"This store was written by a newer release, and was left as it is. Install that release, or name another file with {OptionNames.Store}."
            );
        return [.. Known.Except(applied)];
    }

    private static List<string> Texts(SqliteConnection connection, string sql)
    {
        using var command = connection.CreateCommand();
        command.CommandText = sql;
        using var reader = command.ExecuteReader();
        var texts = new List<string>();
        while (reader.Read())
            texts.Add(reader.GetString(0));
        return texts;
    }
}
