using System.Reflection;
using Inventory.Diagnostics;
using Microsoft.Data.Sqlite;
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

    private const int SqliteCorrupt = 11;
    private const int SqliteNotADatabase = 26;

    private SqliteConnection? _connection;
    private StoreContext? _context;

    /// <summary>
    /// The migrations, in order. Asking EF Core for them would start it; a test holds the two lists together.
    /// </summary>
    public static IReadOnlyList<string> Known { get; } = [IdOf(typeof(Migrations.Initial))];

    public string Path => path;

    public bool Exists => File.Exists(path);

    /// <summary>Runs work on the store, with SQLite's failures put in the user's terms.</summary>
    public T Connect<T>(Func<SqliteConnection, T> work)
    {
        try
        {
            _connection ??= Open();
            return work(_connection);
        }
        catch (SqliteException failure)
        {
            throw InUsersTerms(failure);
        }
        catch (Exception wrapper) when (wrapper.InnerException is SqliteException failure)
        {
            throw InUsersTerms(failure);
        }
    }

    /// <summary>As <see cref="Connect"/>, for work that needs EF Core.</summary>
    public T Query<T>(Func<StoreContext, T> work) =>
        Connect(connection =>
        {
            _context ??= new StoreContext(connection);
            return work(_context);
        });

    /// <summary>
    /// All of the work or none of it. The write lock is taken at the start, so builds that share a store take turns.
    /// </summary>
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
        Query(context =>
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

    private static string IdOf(Type migration) => migration.GetCustomAttributes<MigrationAttribute>().Single().Id;

    private SqliteConnection Open()
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path))
            throw new InputException(new Origin(path), $"The store must be a file. Name one with {OptionNames.Store}.");

        var file = new FileInfo(path);
        file.Directory?.Create();
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = file.FullName,
            Pooling = false,
            DefaultTimeout = WaitSeconds,
        };

        var connection = new SqliteConnection(settings.ToString());
        try
        {
            connection.Open();
            new StoreUpgrade(connection, Known, new Origin(path)).Apply();
            return connection;
        }
        catch
        {
            connection.Dispose();
            throw;
        }
    }

    private Exception InUsersTerms(SqliteException failure)
    {
        if (failure.SqliteErrorCode is not (SqliteCorrupt or SqliteNotADatabase))
            return new IOException($"The store {path} could not be used: {failure.Message}", failure);

        return new InputException(
            new Origin(path),
            "This is not a store, or it is damaged; it was left as it is. "
                + $"Restore it from a copy, or name another file with {OptionNames.Store}."
        );
    }
}
