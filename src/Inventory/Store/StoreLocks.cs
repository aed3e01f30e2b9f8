using System.Diagnostics;
using Inventory.Diagnostics;
using Microsoft.Data.Sqlite;

namespace Inventory.Store;

/// <summary>Waits for another program's transaction in short tries, since SQLite's own wait is deaf and mute.</summary>
internal static class StoreLocks
{
    /// <summary>The least that the provider allows: 0 means for ever.</summary>
    private const int SecondsOfOneTry = 1;

    private const int SqliteBusy = 5;

    private static readonly TimeSpan LongestWait = TimeSpan.FromMinutes(10);

    public static SqliteConnection ConnectionTo(string path, SqliteOpenMode mode)
    {
        var settings = new SqliteConnectionStringBuilder
        {
            DataSource = Path.GetFullPath(path),
            Mode = mode,
            Pooling = false,
            DefaultTimeout = SecondsOfOneTry,
        };
        return new SqliteConnection(settings.ToString());
    }

    /// <param name="waiting">Told of a wait, which it can end.</param>
    /// <param name="work">Begun anew each time that it meets a lock.</param>
    public static T Outwait<T>(Waiting waiting, Func<T> work)
    {
        long start = Stopwatch.GetTimestamp();
        while (true)
        {
            try
            {
                return work();
            }
            catch (Exception failure) when (IsLock(failure) && Stopwatch.GetElapsedTime(start) < LongestWait)
            {
                waiting.Pause(Waiting.ForStore, Stopwatch.GetElapsedTime(start));
            }
        }
    }

    private static bool IsLock(Exception failure) =>
        (failure as SqliteException ?? failure.InnerException) is SqliteException { SqliteErrorCode: SqliteBusy };
}
