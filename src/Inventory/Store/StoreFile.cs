using System.Reflection;
using Inventory.Diagnostics;
using Inventory.Files;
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

    private const int SqliteCorrupt = 11;
    private const int SqliteNotADatabase = 26;

    private SqliteConnection? _connection;
    private StoreContext? _context;

    /// <summary>
    /// The migrations, in order. Asking EF Core for them would start it; a test holds the two lists together.
    /// </summary>
    public static IReadOnlyList<string> Known { get; } =
    [IdOf(typeof(Migrations.Initial)), IdOf(typeof(Migrations.AddIdentityAndPartial))];

    public string Path => path;

    public bool Exists => File.Exists(path);

    /// <summary>For another program's transaction.</summary>
    public Waiting Waiting { get; init; } = Waiting.Of(progress: null, CancellationToken.None);

    /// <summary>Returns once a store can be read, or at once if there is none.</summary>
    public static void AwaitReadable(string path, Waiting waiting)
    {
        using var store = new StoreFile(path) { Waiting = waiting };
        if (store.Exists)
            store.Connect(connection => connection.State);
    }

    /// <summary>
    /// Runs work on the store, with SQLite's failures put in the user's terms. Work that meets a lock is begun anew.
    /// </summary>
    public T Connect<T>(Func<SqliteConnection, T> work)
    {
        try
        {
            return StoreLocks.Outwait(Waiting, () => work(_connection ??= Open()));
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

            // A reader holds up only the commit, and the work need not be done again for that.
            return StoreLocks.Outwait(Waiting, () =>
            {
                transaction.Commit();
                return result;
            });
        });

    /// <summary>As <see cref="Append"/>, for work that needs EF Core.</summary>
    public T Change<T>(Func<StoreContext, T> work) =>
        Query(context =>
        {
            context.ChangeTracker.Clear();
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
        CheckPlace();
        new FileInfo(path).Directory?.Create();

        var connection = StoreLocks.ConnectionTo(path, SqliteOpenMode.ReadWriteCreate);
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

    private void CheckPlace()
    {
        if (!RealPath.IsPossible(path) || Directory.Exists(path))
            throw new InputException(new Origin(path), $"The store must be a file. Name one with {OptionNames.Store}.");

        string real = RealPath.Of(path);
        if (Databases.IsJournal(real) || real.Split('/', '\\').Any(IsWorkingName))
        {
            throw new InputException(
                new Origin(path),
                $"This place is kept for files that come and go. Name another with {OptionNames.Store}."
            );
        }

        // SQLite takes a file of one byte for an empty database.
        if (new FileInfo(real) is { Exists: true, Length: 1 })
            throw NotAStore();
    }

    /// <summary>That of a lock, a draft or a staging folder.</summary>
    private static bool IsWorkingName(string name) =>
        name is ".inventory-lock" or ".inventory-staging"
        || name.StartsWith(".inventory-drafts", StringComparison.Ordinal);

    private Exception InUsersTerms(SqliteException failure) =>
        failure.SqliteErrorCode is SqliteCorrupt or SqliteNotADatabase
            ? NotAStore()
            : new IOException($"The store {path} could not be used: {failure.Message}", failure);

    private InputException NotAStore() =>
        new(
            new Origin(path),
            "This is not a store, or it is damaged; it was left as it is. "
                + $"Restore it from a copy, or name another file with {OptionNames.Store}."
        );
}
