namespace Inventory.Cli.Cluster;

/// <summary>The exports cut into tasks, numbered from 1. A task works on one export.</summary>
internal sealed class JobArray
{
    /// <summary>Slurm's default MaxArraySize is 1001, and the highest index is one less.</summary>
    public const int MostTasks = 1000;

    private readonly IReadOnlyList<ArrayExport> _exports;

    /// <param name="exports">No more than <see cref="MostTasks"/>.</param>
    /// <param name="daysPerTask">Raised until the tasks fit in an array.</param>
    public JobArray(IReadOnlyList<ArrayExport> exports, int daysPerTask)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(exports.Count, MostTasks);
        _exports = exports;

        DaysPerTask = daysPerTask;
        while (Tasks > MostTasks)
            DaysPerTask++;
    }

    /// <summary>The most files that a task writes.</summary>
    public int DaysPerTask { get; }

    public int Tasks => _exports.Sum(TasksFor);

    public int Files => _exports.Sum(export => export.Files);

    public IEnumerable<TaskRange> Ranges()
    {
        int first = 1;
        foreach (var export in _exports)
        {
            int count = TasksFor(export);
            yield return new TaskRange(export, first, count);
            first += count;
        }
    }

    private int TasksFor(ArrayExport export) => ((export.Files - 1) / DaysPerTask) + 1;
}
