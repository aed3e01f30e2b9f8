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
        int next = -1;
        (int Index, ExceptionDispatchInfo? Error) failure = (int.MaxValue, null);
        var gate = new Lock();
        void Work()
        {
            for (int i; failure.Error is null && (i = Interlocked.Increment(ref next)) < count; )
            {
                try
                {
                    parallel.CancellationToken.ThrowIfCancellationRequested();
                    work(i);
                }
                catch (Exception e)
                {
                    lock (gate)
                        failure = i < failure.Index ? (i, ExceptionDispatchInfo.Capture(e)) : failure;
                }
            }
        }

        var others = new Task[Math.Max(0, Math.Min(count, parallel.Threads()) - 1)];
        for (int t = 0; t < others.Length; t++)
            others[t] = Task.Factory.StartNew(
                Work,
                CancellationToken.None,
                TaskCreationOptions.LongRunning,
                TaskScheduler.Default
            );
        Work();
        Task.WaitAll(others, CancellationToken.None);
        failure.Error?.Throw();
    }

    public static int Threads(this ParallelOptions parallel) =>
        parallel.MaxDegreeOfParallelism > 0 ? parallel.MaxDegreeOfParallelism : Environment.ProcessorCount;
}
