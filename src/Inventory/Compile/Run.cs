using System.Diagnostics;
using System.Reflection;
using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Store;

namespace Inventory.Compile;

/// <summary>What the stages of one run share: its inputs, problems, threads and clock.</summary>
internal sealed class Run
{
    private readonly OrderedDictionary<string, double> _seconds = [];

    public Run(Recipe recipe, RunOptions options, CancellationToken cancellation)
    {
        if (options.Threads < 1)
            throw new InputException(new Origin(OptionNames.Threads), "The number of threads must be 1 or more.");
        (Recipe, Options) = (recipe, options);
        Parallel = new ParallelOptions
        {
            MaxDegreeOfParallelism = Math.Min(options.Threads ?? Environment.ProcessorCount, 256),
            CancellationToken = cancellation,
        };
        Files = new InputFiles(recipe.Directory);
        Files.Record(recipe.File);
    }

    public static string Version { get; } =
        typeof(Run).Assembly.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion;

    public Recipe Recipe { get; }

    public RunOptions Options { get; }

    public ParallelOptions Parallel { get; }

    public InputFiles Files { get; }

    /// <summary>The recipe and the files that were read, which no output may replace.</summary>
    public IEnumerable<string> InputPaths =>
        Files.All.Select(f => Path.Combine(Recipe.Directory, f.Name.Replace('\\', '/')));

    public ProblemList Problems { get; } = new();

    public DateTime StartedUtc { get; } = DateTime.UtcNow;

    public string StorePath => Options.Store ?? Path.Combine(Recipe.Directory, StoreFile.DefaultName);

    public IReadOnlyDictionary<string, double> Seconds => _seconds;

    /// <summary>The run's threads, for a later call that has a cancellation of its own.</summary>
    public ParallelOptions ParallelUntil(CancellationToken cancellation) =>
        new() { MaxDegreeOfParallelism = Parallel.MaxDegreeOfParallelism, CancellationToken = cancellation };

    /// <summary>Times a stage. An error that ends it early is thrown together with those found before.</summary>
    public T Stage<T>(string name, Func<T> work)
    {
        Parallel.CancellationToken.ThrowIfCancellationRequested();
        Report(name, 0);
        long start = Stopwatch.GetTimestamp();
        try
        {
            return work();
        }
        catch (InputException e)
        {
            foreach (var problem in e.Problems)
                Problems.Add(problem);
            throw new InputException(Problems.ToList());
        }
        finally
        {
            _seconds[name] = _seconds.GetValueOrDefault(name) + Stopwatch.GetElapsedTime(start).TotalSeconds;
        }
    }

    public void Report(string stage, double fraction) => Options.Progress?.Report(new RunProgress(stage, fraction));
}
