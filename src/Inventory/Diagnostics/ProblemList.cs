namespace Inventory.Diagnostics;

/// <summary>Gathers problems, each once, so that a single run reports them all.</summary>
internal sealed class ProblemList
{
    private readonly List<Problem> _listed = [];
    private readonly HashSet<Problem> _seen = [];

    /// <summary>By severity, with those beyond the limit of the list.</summary>
    private readonly int[] _counts = new int[2];
    private InputException? _ownFailure;

    /// <summary>Counts repeats too, so a reader can tell whether its own step added one.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    public void Error(Origin origin, string message) => Add(new Problem(Severity.Error, origin, message));

    public void Warn(Origin origin, string message) => Add(new Problem(Severity.Warning, origin, message));

    public void Add(Problem problem)
    {
        if (problem.Severity == Severity.Error)
            ErrorCount++;
        if (_seen.Contains(problem))
            return;

        _counts[(int)problem.Severity]++;
        if (Unlisted(problem.Severity) > 0)
            return;

        _seen.Add(problem);
        _listed.Add(problem);
    }

    public void AddRange(IEnumerable<Problem> problems)
    {
        foreach (var problem in problems)
            Add(problem);
    }

    public void Add(InputException failure)
    {
        if (failure != _ownFailure)
            AddRange(failure.Problems);
    }

    /// <summary>Runs a step that gives up on its first error, and keeps that error instead of stopping.</summary>
    public T? Try<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InputException failure)
        {
            Add(failure);
            return default;
        }
    }

    public ProblemList Copy()
    {
        var copy = new ProblemList { ErrorCount = ErrorCount };
        copy._listed.AddRange(_listed);
        copy._seen.UnionWith(_seen);
        _counts.CopyTo(copy._counts, 0);
        return copy;
    }

    public IReadOnlyList<Problem> ToList()
    {
        List<Problem> problems = [.. _listed];
        foreach (var severity in (Severity[])[Severity.Warning, Severity.Error])
        {
            int more = Unlisted(severity);
            if (more > 0)
                problems.Add(new(severity, default, $"{more} more are not listed. Mend those above and run again."));
        }
        return problems;
    }

    /// <summary>An exception with all the problems so far.</summary>
    public InputException Failure() => _ownFailure = new InputException(ToList());

    public void ThrowIfErrors()
    {
        if (HasErrors)
            throw Failure();
    }

    private int Unlisted(Severity severity) => _counts[(int)severity] - Limits.ProblemsListed;
}
