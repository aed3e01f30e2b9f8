using System.Diagnostics;
using System.Text.Json.Nodes;

namespace Inventory.Benchmarks;

internal static class Timing
{
    public static ParallelOptions OneThread { get; } = new() { MaxDegreeOfParallelism = 1 };

    public static ParallelOptions TwoThreads { get; } = new() { MaxDegreeOfParallelism = 2 };

    public static double Seconds(Action work)
    {
        long start = Stopwatch.GetTimestamp();
        work();
        return Stopwatch.GetElapsedTime(start).TotalSeconds;
    }

    /// <summary>The median seconds on one thread and on two, each after a round to warm up.</summary>
    public static JsonArray Medians(Action<ParallelOptions> work, int rounds = 7) =>
        new(Median(() => work(OneThread), rounds), Median(() => work(TwoThreads), rounds));

    private static double Median(Action work, int rounds)
    {
        work();

        double[] seconds = new double[rounds];
        for (int i = 0; i < rounds; i++)
            seconds[i] = Seconds(work);
        Array.Sort(seconds);
        return seconds[rounds / 2];
    }
}
