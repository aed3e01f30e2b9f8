using System.Runtime.ExceptionServices;
using Inventory.Files;

namespace Inventory.Publishing;

/// <summary>Flushes finished files to the disk in the background, while the next ones are worked out.</summary>
internal sealed class Flusher : IDisposable
{
    /// <summary>Flushes that wait together share one commit of the file system's journal.</summary>
    private const int AtOnce = 4;

    private readonly Task[] _lanes = [.. Enumerable.Repeat(Task.CompletedTask, AtOnce)];
    private int _added;
    private volatile bool _isAbandoned;
    private volatile ExceptionDispatchInfo? _failure;

    /// <summary>Several threads may call this.</summary>
    public void Add(string path)
    {
        lock (_lanes)
        {
            int lane = _added++ % AtOnce;
            _lanes[lane] = _lanes[lane]
                .ContinueWith(
                    _ => Flush(path),
                    CancellationToken.None,
                    TaskContinuationOptions.LongRunning,
                    TaskScheduler.Default
                );
        }
    }

    /// <summary>Returns once all that was added is on the disk.</summary>
    /// <exception cref="IOException">The disk failed or is full.</exception>
    public void Finish(CancellationToken cancellation)
    {
        Task.WaitAll(_lanes, cancellation);
        _failure?.Throw();
    }

    /// <summary>Lets go of the files: flushes that are under way end, and no more begin.</summary>
    public void Dispose()
    {
        _isAbandoned = true;
        Task.WaitAll(_lanes);
    }

    private void Flush(string path)
    {
        try
        {
            if (!_isAbandoned)
                Disk.FlushFile(path);
        }
        catch (Exception failure) when (failure is IOException or UnauthorizedAccessException)
        {
            _failure = ExceptionDispatchInfo.Capture(failure);
        }
    }
}
