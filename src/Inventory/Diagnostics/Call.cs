using System.Diagnostics;

namespace Inventory.Diagnostics;

/// <summary>What belongs to one call of the library alone: its problems, threads, cancellation and clock.</summary>
internal sealed class Call
{
    private const int MostThreads = 256;

    private readonly bool _isStrict;
    private readonly IProgress<RunProgress>? _progress;
    private readonly OrderedDictionary<string, double> _seconds = [];

    public Call(RunOptions options, CancellationToken cancellation)
    {
        if (options.Threads < 1)
            throw new InputException(new Origin(OptionNames.Threads), "The number of threads must be 1 or more.");

        int threads = Math.Min(options.Threads ?? Environment.ProcessorCount, MostThreads);
        Parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        Problems = new ProblemList();
        _progress = options.Progress;
        _isStrict = options.Strict;
    }

    private Call(Call earlier, CancellationToken cancellation)
    {
        int threads = earlier.Parallel.MaxDegreeOfParallelism;
        Parallel = new ParallelOptions { MaxDegreeOfParallelism = threads, CancellationToken = cancellation };
        Problems = earlier.Problems.Copy();
        _progress = earlier._progress;
        _isStrict = earlier._isStrict;
        _seconds = new(earlier._seconds);
    }

    public ProblemList Problems { get; }

    public ParallelOptions Parallel { get; }

    public CancellationToken Cancellation => Parallel.CancellationToken;

    /// <summary>The time spent in each stage, in the order that they began.</summary>
    public IReadOnlyDictionary<string, double> Seconds => _seconds;

    /// <summary>
    /// A later call. It starts with this one's warnings and times, and nothing that it does comes back.
    /// </summary>
    public Call Next(CancellationToken cancellation) => new(this, cancellation);

    /// <summary>Times a stage. An error that ends it early is thrown together with those found before.</summary>
    public T Stage<T>(string name, Func<T> work)
    {
        Cancellation.ThrowIfCancellationRequested();
        Report(name, 0);
        long start = Stopwatch.GetTimestamp();
        try
        {
            return work();
        }
        catch (InputException failure)
        {
            Problems.Add(failure);
            throw Problems.Failure();
        }
        finally
        {
            _seconds[name] = _seconds.GetValueOrDefault(name) + Stopwatch.GetElapsedTime(start).TotalSeconds;
        }
    }

    /// <summary>Ends the checks of a call. Nothing may be published before this.</summary>
    /// <exception cref="InputException">There are errors.</exception>
    /// <exception cref="StrictException">The call is strict, and has a warning that is not accepted.</exception>
    public void Conclude()
    {
        Problems.ThrowIfErrors();
        if (_isStrict && Problems.ToList().Any(warning => warning.Accepted is null))
            throw new StrictException(Problems.ToList());
    }

    public void Report(string stage, double fraction) => _progress?.Report(new RunProgress(stage, fraction));
}
