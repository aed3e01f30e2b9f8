using Inventory.Lineage;

namespace Inventory.Analysis.Differences;

/// <summary>
/// Divides the change between two runs among activity, steps and factors.
/// An activity row that only one run has is all activity. A source that the steps make in only one run takes,
/// in the other, a share of 0 and the factor that run has for the same keys, or else the same factor.
/// </summary>
internal sealed class Attribution(StoredRun before, StoredRun after, CancellationToken cancellation)
{
    private readonly ComparedRun _before = new(before, cancellation);
    private readonly ComparedRun _after = new(after, cancellation);

    /// <summary>For each region, sector and fuel, those of the pollutants that either run has an estimate of.</summary>
    public List<Change> Changes(IReadOnlyList<string> pollutants)
    {
        var groups = _after
            .Activity.Keys.Union(_before.Activity.Keys)
            .GroupBy(key => (key.Region, key.Sector, key.Fuel))
            .OrderBy(group => group.Key);

        var changes = new List<Change>();
        foreach (var group in groups)
        {
            var pairs = group.Cancellable(cancellation).SelectMany(PairsOf).ToList();
            foreach (string pollutant in pollutants)
            {
                cancellation.ThrowIfCancellationRequested();
                var sources = pairs.SelectMany(pair => SourceChanges(pair, pollutant)).ToList();
                if (sources.Count > 0)
                    changes.Add(Sum(group.First(), pollutant, sources));
            }
        }
        return changes;
    }

    private static Change Sum(ActivityKey key, string pollutant, List<Shapley> sources) =>
        new(
            key.Region.Text,
            key.Sector.Text,
            key.Fuel.Text,
            pollutant,
            sources.Sum(source => source.Before.Kg),
            sources.Sum(source => source.After.Kg),
            sources.Sum(source => source.ActivityKg),
            sources.Sum(source => source.StepsKg),
            sources.Sum(source => source.FactorKg)
        );

    private ActivityPair[] PairsOf(ActivityKey key)
    {
        if (!_before.Activity.TryGetValue(key, out var was))
            return [ActivityPair.Appeared(_after.Measured(_after.Activity[key]))];
        if (!_after.Activity.TryGetValue(key, out var now))
            return [ActivityPair.Vanished(_before.Measured(was))];

        // The same row in kt one year and in TJ the next is compared in kg, where both runs know how.
        bool rowInKg = was.Measure != now.Measure && was.FuelKgPerUnit is not null && now.FuelKgPerUnit is not null;
        bool sourcesInKg = !_before.MeasuresOfSources(was).SetEquals(_after.MeasuresOfSources(now));
        var first = _before.Measured(was, rowInKg, sourcesInKg);
        var second = _after.Measured(now, rowInKg, sourcesInKg);

        return first.Measure == second.Measure
            ? [new ActivityPair(first, second)]
            : [ActivityPair.Vanished(first), ActivityPair.Appeared(second)];
    }

    private IEnumerable<Shapley> SourceChanges(ActivityPair pair, string pollutant)
    {
        var (was, now) = pair;
        foreach (var key in was.Keys.Union(now.Keys))
        {
            double? factorBefore = was.FactorOf(key, pollutant);
            double? factorAfter = now.FactorOf(key, pollutant);
            if (!was.Has(key))
                factorBefore = _before.FactorOf(key, pollutant) ?? factorAfter;
            if (!now.Has(key))
                factorAfter = _after.FactorOf(key, pollutant) ?? factorBefore;
            if (factorBefore is null && factorAfter is null)
                continue;

            yield return new Shapley(
                new EmissionTerms(was.Amount, was.StepsOf(key, pollutant), factorBefore ?? 0),
                new EmissionTerms(now.Amount, now.StepsOf(key, pollutant), factorAfter ?? 0)
            );
        }
    }

    /// <summary>An activity row in both runs, in one measure.</summary>
    private sealed record ActivityPair(ComparedActivity Before, ComparedActivity After)
    {
        public static ActivityPair Appeared(ComparedActivity activity) => new(activity.Absent, activity);

        public static ActivityPair Vanished(ComparedActivity activity) => new(activity, activity.Absent);
    }
}
