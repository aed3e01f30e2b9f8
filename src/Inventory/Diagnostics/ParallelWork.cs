using System.Runtime.ExceptionServices;

namespace Inventory.Diagnostics;

/// <summary>Parallel loops whose results, and whose failure, are those of the plain loop.</summary>
internal static class ParallelWork
{
    public static TResult[] Map<T, TResult>(
        this ParallelOptions parallel,
        IReadOnlyList<T> items,
        Func<T, TResult> work
    )
    {
        var results = new TResult[items.Count];
        parallel.For(items.Count, i => results[i] = work(items[i]));
        return results;
    }

    /// <summary>Hands out the indices one at a time and in order, so put the longest jobs first.</summary>
    public static void For(this ParallelOptions parallel, int count, Action<int> work)
    {
        var loop = new Loop(count, work, parallel.CancellationToken);
        int threads = Math.Min(count, parallel.Threads());

        var others = new Task[Math.Max(0, threads - 1)];
        for (int i = 0; i < others.Length; i++)
            others[i] = OnOwnThread(loop.Work);
        loop.Work();
        Task.WaitAll(others, CancellationToken.None);

        loop.FirstFailure?.Throw();
    }

    public static int Threads(this ParallelOptions parallel) =>
        parallel.MaxDegreeOfParallelism > 0 ? parallel.MaxDegreeOfParallelism : Environment.ProcessorCount;

    private static Task OnOwnThread(Action work) =>
        Task.Factory.StartNew(work, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);

    private sealed class Loop(int count, Action<int> work, CancellationToken cancellation)
    {
        private readonly Lock _gate = new();
        private int _lastTaken = -1;
        private int _firstFailed = int.MaxValue;

        /// <summary>That of the lowest index, whichever thread failed first.</summary>
        public ExceptionDispatchInfo? FirstFailure { get; private set; }

        public void Work()
        {
            while (FirstFailure is null)
            {
                int index = Interlocked.Increment(ref _lastTaken);
                if (index >= count)
                    return;

                try
                {
                    cancellation.ThrowIfCancellationRequested();
                    work(index);
                }
                catch (Exception failure)
                {
                    Keep(index, failure);
                }
            }
        }

        private void Keep(int index, Exception failure)
        {
            lock (_gate)
            {
                if (index > _firstFailed)
                    return;

                _firstFailed = index;
                FirstFailure = ExceptionDispatchInfo.Capture(failure);
            }
        }
    }
}
