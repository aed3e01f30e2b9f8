using Inventory.Analysis.Differences;
using Inventory.Analysis.Explanations;
using Inventory.Diagnostics;
using Inventory.Store;

namespace Inventory;

/// <summary>
/// The builds that a store has recorded.
/// A run is named by its id, a unique start or end of that, its number, "latest" or "previous".
/// </summary>
/// <param name="store">The SQLite file. It is never made here.</param>
public sealed class RunHistory(string store)
{
    /// <summary>Told of a wait for a store that another program holds.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Ends such a wait, in the calls that take no token of their own.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>The oldest first.</summary>
    /// <exception cref="InputException">There is no such store, or it cannot be read.</exception>
    public IReadOnlyList<RunInfo> Runs()
    {
        using var runs = Open(Cancellation);
        return runs.All().ConvertAll(run => run.ToInfo());
    }

    /// <summary>What went into one run, and what came out.</summary>
    /// <exception cref="InputException">There is no such run.</exception>
    public RunDetails Details(string run)
    {
        using var runs = Open(Cancellation);
        return runs.DetailsOf(runs.Find(run));
    }

    /// <summary>Divides each change among activity, steps and factors. It needs none of the input files.</summary>
    /// <exception cref="InputException">There is no such run.</exception>
    public RunDifference Diff(string before, string after) => Diff(before, after, Cancellation);

    /// <inheritdoc cref="Diff(string, string)"/>
    public RunDifference Diff(string before, string after, CancellationToken cancellation)
    {
        using var runs = Open(cancellation);
        cancellation.ThrowIfCancellationRequested();

        var first = runs.Find(before);
        var second = runs.Find(after);
        var comparison = new RunComparison(
            runs.Load(first, cancellation),
            runs.Load(second, cancellation),
            cancellation
        );
        return new RunDifference(first.ToInfo(), second.ToInfo(), comparison);
    }

    /// <summary>Follows a number of a past run back to the rows that it came from.</summary>
    /// <exception cref="InputException">There is no such run, or the question does not fit it.</exception>
    public Explanation Explain(string run, Question question) => Explain(run, question, Cancellation);

    /// <inheritdoc cref="Explain(string, Question)"/>
    public Explanation Explain(string run, Question question, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        ArgumentNullException.ThrowIfNull(question);

        using var runs = Open(cancellation);
        return Explainer.Answer(runs.Load(runs.Find(run), cancellation), question, cancellation);
    }

    private RecordedRuns Open(CancellationToken cancellation)
    {
        var waiting = Waiting.Of(Progress, cancellation);
        StoreFile.AwaitReadable(store, waiting);
        return new RecordedRuns(store, waiting);
    }
}
