namespace Inventory.Diagnostics;

/// <summary>Gathers problems, each once, so that a single run reports them all.</summary>
internal sealed class ProblemList
{
    private readonly List<Problem> _problems = [];
    private readonly HashSet<Problem> _seen = [];
    private readonly int[] _counts = new int[2];

    /// <summary>Counts repeats too, so a reader can tell whether its own step added one.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public void Error(Origin origin, string message) => Add(new Problem(Severity.Error, origin, message));

    public void Warn(Origin origin, string message) => Add(new Problem(Severity.Warning, origin, message));

    public void Add(Problem problem)
    {
        if (problem.Severity == Severity.Error)
            ErrorCount++;
        if (_seen.Contains(problem) || ++_counts[(int)problem.Severity] > Limits.ProblemsListed)
            return;
        _seen.Add(problem);
        _problems.Add(problem);
    }

    /// <summary>Runs a step that gives up on its first error, and keeps that error instead of stopping.</summary>
    public T? Try<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException e)
        {
            foreach (var problem in e.Problems)
                Add(problem);
            return default;
        }
    }

    public IReadOnlyList<Problem> ToList() =>
        [
            .. _problems,
            .. Enum.GetValues<Severity>()
                .Where(s => _counts[(int)s] > Limits.ProblemsListed)
                .Select(s => new Problem(
                    s,
                    default,
                    $"{_counts[(int)s] - Limits.ProblemsListed} more are not listed. Mend those above and run again."
                )),
        ];

    public void ThrowIfErrors()
    {
        if (HasErrors)
            throw new InputException(ToList());
    }
}
