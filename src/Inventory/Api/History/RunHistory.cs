using System.Globalization;
using System.Text.Json.Nodes;
using Inventory.Analysis.Explanations;
using Inventory.Diagnostics;
using Inventory.Lineage;
using Inventory.Store;

namespace Inventory;

/// <summary>The builds that a store has recorded. A run is named by its id, a unique start or end of that, its number, "latest" or "previous".</summary>
/// <param name="store">The SQLite file. It is never made here.</param>
public sealed class RunHistory(string store)
{
    /// <summary>The oldest first.</summary>
    /// <exception cref="InputException">There is no such store, or it cannot be read.</exception>
    public IReadOnlyList<RunInfo> Runs() => Using(file => file.Runs().ConvertAll(InfoOf));

    /// <summary>What went into one run, and what came out.</summary>
    /// <exception cref="InputException">There is no such run.</exception>
    public RunDetails Details(string run) =>
        Using(file =>
        {
            var record = file.Find(run);
            return new RunDetails(
                InfoOf(record),
                record.Recipe,
                file.RecordsOf<InputRecord>(record).ToDictionary(i => i.File, i => i.Sha256),
                [.. JsonNode.Parse(record.Warnings)!.AsArray().Select(w => (string)w!)],
                [
                    .. file.RecordsOf<BalanceRecord>(record)
                        .Select(b => new BalanceLine(b.Sector, b.Pollutant, b.TotalKg, b.GriddedKg, b.OutsideKg)),
                ]
            );
        });

    /// <summary>Divides each change among activity, steps and factors. It needs none of the input files.</summary>
    /// <exception cref="InputException">There is no such run.</exception>
    public RunDifference Diff(string before, string after) => Diff(before, after, CancellationToken.None);

    /// <inheritdoc cref="Diff(string, string)"/>
    public RunDifference Diff(string before, string after, CancellationToken cancellation) =>
        Using(file =>
        {
            cancellation.ThrowIfCancellationRequested();
            var (first, second) = (file.Find(before), file.Find(after));
            return new RunDifference((InfoOf(first), file.Load(first)), (InfoOf(second), file.Load(second)));
        });

    /// <summary>Follows a number of a past run back to the rows that it came from.</summary>
    /// <exception cref="InputException">There is no such run, or the question does not fit it.</exception>
    public Explanation Explain(string run, Question question) => Explain(run, question, CancellationToken.None);

    /// <inheritdoc cref="Explain(string, Question)"/>
    public Explanation Explain(string run, Question question, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        ArgumentNullException.ThrowIfNull(question);
        return Using(file => Explainer.Answer(file.Load(file.Find(run)), question));
    }

    private static RunInfo InfoOf(RunRecord r) =>
        new(
            r.RunId,
            r.Id,
            r.Name,
            r.Year,
            r.Scenario,
            DateTimeOffset.Parse(r.StartedUtc, CultureInfo.InvariantCulture),
            r.Version
        );

    private T Using<T>(Func<StoreFile, T> work)
    {
        using var file = new StoreFile(store);
        return file.Exists
            ? work(file)
            : throw new InputException(
                new Origin(store),
                $"There is no such store. A build makes one, by default as inventory.db beside its recipe; name it with {OptionNames.Store}."
            );
    }
}
