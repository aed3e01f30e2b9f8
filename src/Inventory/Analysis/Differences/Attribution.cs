using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>
/// Divides the change between two runs among its causes. What is estimated in one run and NE or C in the other is
/// completeness. The rest is divided among activity, steps and factors.
/// </summary>
internal sealed class Attribution(ComparedRun before, ComparedRun after, CancellationToken cancellation)
{
    /// <summary>For each region, sector, fuel and pollutant, be it estimated or not.</summary>
    public List<EmissionChange> Changes(List<MatchedRow> rows, IReadOnlyList<string> pollutants)
    {
        var groups = rows.GroupBy(row => (row.Key.Region, row.Key.Sector, row.Key.Fuel)).OrderBy(group => group.Key);
        return [.. groups.SelectMany(group => ChangesOf([.. group], pollutants))];
    }

    private IEnumerable<EmissionChange> ChangesOf(List<MatchedRow> rows, IReadOnlyList<string> pollutants)
    {
        var parts = PartsOf(rows);
        foreach (string pollutant in pollutants)
        {
            cancellation.ThrowIfCancellationRequested();
            var was = before.KgOf(rows.Select(row => row.Before), pollutant);
            var now = after.KgOf(rows.Select(row => row.After), pollutant);

            var causes =
                IsUnknown(was) || IsUnknown(now)
                    ? Completeness(rows, pollutant)
                    : parts.Aggregate(default(Causes), (sum, part) => sum + CausesOf(part, pollutant));

            yield return new EmissionChange(rows[0].Key, pollutant, was, now, causes);
        }
    }

    private static bool IsUnknown(Figure kg) => kg is { IsNumber: false, HasGap: true };

    /// <summary>A point with rows of several technologies is compared as one, and the other rows together.</summary>
    private List<Part> PartsOf(List<MatchedRow> rows)
    {
        static string IdOf(MatchedRow row) =>
            (row.Before ?? row.After) is { } one && one.Position() is not null ? one.Identity : "";

        var sites = rows.GroupBy(IdOf)
            .Where(site => site.Key.Length > 0 && site.DistinctBy(row => row.Key).Count() > 1)
            .ToList();
        var ids = sites.Select(site => site.Key).ToHashSet();
        var others = rows.FindAll(row => !ids.Contains(IdOf(row)));
        return [PartOf(others, isSite: false), .. sites.Select(site => PartOf([.. site], isSite: true))];
    }

    private Part PartOf(List<MatchedRow> rows, bool isSite)
    {
        var ofGaps = GapRows.Among(rows, isSite);
        var pairs = ofGaps[false].Cancellable(cancellation).SelectMany(PairsOf);
        return new Part(isSite ? rows : [], [.. ofGaps[true]], [.. pairs]);
    }

    private Causes CausesOf(Part part, string pollutant)
    {
        var was = before.KgOf(part.OfSite.Select(row => row.Before), pollutant);
        var now = after.KgOf(part.OfSite.Select(row => row.After), pollutant);
        if (IsUnknown(was) || IsUnknown(now))
            return Completeness(part.OfSite, pollutant);

        return part.Pairs.Aggregate(Completeness(part.OfGaps, pollutant), (sum, pair) =>
            sum + CausesOf(pair, pollutant)
        );
    }

    private Causes Completeness(IEnumerable<MatchedRow> rows, string pollutant)
    {
        var was = before.KgOf(rows.Select(row => row.Before), pollutant);
        var now = after.KgOf(rows.Select(row => row.After), pollutant);
        return Causes.OfCompleteness(now.Value - was.Value);
    }

    /// <summary>A row that only one run has a number for is all activity.</summary>
    private ActivityPair[] PairsOf(MatchedRow row) =>
        row switch
        {
            { Before: { Amount: not null } was, After: { Amount: not null } now } => InOneMeasure(was, now),
            { After: { Amount: not null } now } => [ActivityPair.Appeared(after.Measured(now))],
            { Before: { Amount: not null } was } => [ActivityPair.Vanished(before.Measured(was))],
            _ => [],
        };

    /// <summary>The same row in kt one year and in TJ the next is compared in kg, where both runs know how.</summary>
    private ActivityPair[] InOneMeasure(ActivityRecord was, ActivityRecord now)
    {
        bool rowInKg = was.Measure != now.Measure && was.FuelKgPerUnit is not null && now.FuelKgPerUnit is not null;
        bool sourcesInKg = !before.MeasuresOfSources(was).SetEquals(after.MeasuresOfSources(now));
        var first = before.Measured(was, rowInKg, sourcesInKg);
        var second = after.Measured(now, rowInKg, sourcesInKg);

        return first.Measure == second.Measure
            ? [new ActivityPair(first, second)]
            : [ActivityPair.Vanished(first), ActivityPair.Appeared(second)];
    }

    private Causes CausesOf(ActivityPair pair, string pollutant)
    {
        var (was, now) = pair;
        var keys = was.Keys.Union(now.Keys).ToList();
        var waysBefore = keys.ConvertAll(key => was.WayOf(key, pollutant));
        var waysAfter = keys.ConvertAll(key => now.WayOf(key, pollutant));
        double[] gained = GapShares.NewlyEstimated(waysBefore, waysAfter);
        double[] lost = GapShares.NewlyEstimated(waysAfter, waysBefore);

        Causes causes = default;
        foreach (var (i, key) in keys.Index())
        {
            // A way that one run does not estimate takes that run's factor for the same keys, or else the other's.
            double? factorBefore = waysBefore[i].Factor ?? before.FactorOf(key, pollutant);
            double? factorAfter = waysAfter[i].Factor ?? after.FactorOf(key, pollutant);
            var first = new EmissionTerms(was.Amount, waysBefore[i].Steps, factorBefore ?? factorAfter ?? 0);
            var second = new EmissionTerms(now.Amount, waysAfter[i].Steps, factorAfter ?? factorBefore ?? 0);

            causes += Causes.OfCompleteness((gained[i] * second.Kg) - (lost[i] * first.Kg));
            causes += Causes.Of(new Shapley(first.Without(lost[i]), second.Without(gained[i])));
        }
        return causes;
    }

    /// <param name="OfSite">All of its rows if they are of one point; otherwise none.</param>
    /// <param name="OfGaps">The rows that are completeness, whatever the pollutant.</param>
    /// <param name="Pairs">The other rows.</param>
    private sealed record Part(List<MatchedRow> OfSite, List<MatchedRow> OfGaps, List<ActivityPair> Pairs);

    /// <summary>An activity row in both runs, in one measure.</summary>
    private sealed record ActivityPair(ComparedActivity Before, ComparedActivity After)
    {
        public static ActivityPair Appeared(ComparedActivity activity) => new(activity.Absent, activity);

        public static ActivityPair Vanished(ComparedActivity activity) => new(activity, activity.Absent);
    }
}
