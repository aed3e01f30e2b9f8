namespace Inventory.Cli.Cluster;

/// <summary>The exports cut into tasks, numbered from 1. A task works on one export.</summary>
internal sealed class JobArray
{
    /// <summary>Slurm's default MaxArraySize is 1001, and the highest index is one less.</summary>
    public const int MostTasks = 1000;

    private readonly IReadOnlyList<ArrayExport> _exports;

    /// <param name="exports">No more than <see cref="MostTasks"/>.</param>
    /// <param name="days">For each task; raised until the tasks fit in an array.</param>
    public JobArray(IReadOnlyList<ArrayExport> exports, int days)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(exports.Count, MostTasks);
        (_exports, Days) = (exports, days);
        while (Tasks > MostTasks)
            Days++;
    }

    /// <summary>The most files that a task writes.</summary>
    public int Days { get; }

    public int Tasks => _exports.Sum(PartsOf);

    public int Files => _exports.Sum(e => e.Files);

    public IEnumerable<(ArrayExport Export, int FirstTask, int Parts)> Runs()
    {
        int next = 1;
        foreach (var export in _exports)
        {
            yield return (export, next, PartsOf(export));
            next += PartsOf(export);
        }
    }

    private int PartsOf(ArrayExport export) => ((export.Files - 1) / Days) + 1;
}
