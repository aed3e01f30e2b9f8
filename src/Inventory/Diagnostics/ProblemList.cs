namespace Inventory.Diagnostics;

/// <summary>Gathers problems, each once, so that a single run reports them all.</summary>
internal sealed class ProblemList
{
    private readonly OrderedDictionary<Statement, Problem> _listed = [];
    private readonly Dictionary<Statement, HashSet<Concern>> _concerns = [];

    /// <summary>By severity, with those beyond the limit of the list.</summary>
    private readonly int[] _counts = new int[2];
    private readonly HashSet<string> _listedCodes = [];
    private InputException? _ownFailure;

    /// <summary>Counts repeats too, so a reader can tell whether its own step added one.</summary>
    public int ErrorCount { get; private set; }

    public bool HasErrors => ErrorCount > 0;

    /// <summary>The recipe's reason for each code that it accepts.</summary>
    public IReadOnlyDictionary<string, string> Accepted { get; set; } = new Dictionary<string, string>();

    public void Error(Origin origin, string message) => Add(new Problem(Severity.Error, origin, message));

    public void Warn(WarningCode code, Origin origin, string message, params IEnumerable<Concern> about) =>
        Add(code.At(origin, message), about);

    public void Add(Problem problem, params IEnumerable<Concern> about)
    {
        if (problem.Severity == Severity.Error)
            ErrorCount++;

        var statement = new Statement(problem.Severity, problem.Origin, problem.Message);
        if (!_listed.ContainsKey(statement) && !TryList(statement, problem))
            return;

        foreach (var concern in about)
        {
            _concerns.TryAdd(statement, []);
            _concerns[statement].Add(concern);
        }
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

    /// <summary>Gives its stake to each warning that names the sources which it is about.</summary>
    public void Weigh(Func<IReadOnlyCollection<Concern>, Stake?> stakeOf)
    {
        foreach (var (statement, concerns) in _concerns)
            _listed[statement] = _listed[statement] with { Stake = stakeOf(concerns) };
        _concerns.Clear();
    }

    public ProblemList Copy()
    {
        var copy = new ProblemList { Accepted = Accepted };
        copy.AddRange(_listed.Values);
        copy.ErrorCount = ErrorCount;
        _counts.CopyTo(copy._counts, 0);
        return copy;
    }

    /// <summary>The errors as they were found, and then the warnings: like ones together, the largest first.</summary>
    public IReadOnlyList<Problem> ToList()
    {
        var errors = _listed.Values.Where(problem => problem.Severity == Severity.Error).ToList();
        if (Unlisted(Severity.Error) > 0)
            errors.Add(new Problem(Severity.Error, default, NotListed(Severity.Error)));

        var warnings = Warnings();
        bool hasOpenOnes = warnings.Exists(warning => warning.Accepted is null);
        if (Unlisted(Severity.Warning) > 0 && hasOpenOnes)
            warnings.Add(WarningCode.MoreWarnings.At(default, NotListed(Severity.Warning)));

        return [.. errors, .. warnings];
    }

    /// <summary>An exception with all the problems so far.</summary>
    public InputException Failure() => _ownFailure = new InputException(ToList());

    public void ThrowIfErrors()
    {
        if (HasErrors)
            throw Failure();
    }

    /// <summary>The first warning of a kind is listed even beyond the limit, so that no kind goes unseen.</summary>
    private bool TryList(Statement statement, Problem problem)
    {
        bool isFirstOfItsKind = problem.Code.Length > 0 && _listedCodes.Add(problem.Code);
        if (!isFirstOfItsKind || Unlisted(problem.Severity) < 0)
            _counts[(int)problem.Severity]++;

        return (isFirstOfItsKind || Unlisted(problem.Severity) <= 0) && _listed.TryAdd(statement, problem);
    }

    private List<Problem> Warnings()
    {
        var warnings = _listed.Values.Where(problem => problem.Severity == Severity.Warning);
        if (HasErrors)
            warnings = warnings.Where(warning => !WarningCodes.MayBeEcho(warning));

        var largestFirst = warnings.OrderByDescending(warning => warning.Stake?.Share ?? -1);
        return [.. largestFirst.GroupBy(warning => warning.Code).SelectMany(alike => alike).Select(WithReason)];
    }

    private Problem WithReason(Problem warning) =>
        Accepted.TryGetValue(warning.Code, out string? reason) ? warning with { Accepted = reason } : warning;

    private int Unlisted(Severity severity) => _counts[(int)severity] - Limits.ProblemsListed;

    private string NotListed(Severity severity) =>
        $"{Unlisted(severity)} more are not listed. Mend those above and run again.";

    /// <summary>What makes two problems the same one.</summary>
    private sealed record Statement(Severity Severity, Origin Origin, string Message);
}
