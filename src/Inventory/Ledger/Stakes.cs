using Inventory.Diagnostics;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Sources;
using Inventory.Sources.Steps;
using Inventory.Sources.Years;

namespace Inventory.Ledger;

/// <summary>Weighs the sources that warnings are about.</summary>
/// <param name="ledger">The inventory's.</param>
/// <param name="missing">What the activity that has no row would emit, if it were as in its nearest year.</param>
internal sealed class Stakes(EmissionLedger ledger, Lazy<EmissionLedger?> missing)
{
    private readonly Dictionary<Grouping, Dictionary<Key, Figure[]>> _sums = [];

    /// <summary>Null if they emit nothing that is known.</summary>
    public Stake? Of(IReadOnlyCollection<Concern> concerns)
    {
        double[] kg = new double[ledger.Pollutants.Count];
        foreach (var concern in concerns)
        {
            var only = (concern as SourcesWith)?.Pollutant;
            foreach (var (p, part) in KgOf(concern).Index())
                kg[p] += only is null || only == ledger.Pollutants[p] ? part.Value : 0;
        }
        return Largest(kg);
    }

    /// <param name="kg">Of each of the ledger's pollutants.</param>
    private Stake? Largest(double[] kg)
    {
        var totals = Sums(new Grouping(ledger, KeyColumns.None, BeforeSteps: false))[Key.Any];
        Stake StakeOf(Pollutant pollutant, int p) =>
            new(pollutant.Name, kg[p], totals[p].Value > 0 ? kg[p] / totals[p].Value : 1);

        // Shares that differ only by rounding are equal, and the first pollutant is then named.
        var stakes = ledger.Pollutants.Select(StakeOf).Where(stake => stake.Kg > 0);
        return stakes.MaxBy(stake => Math.Round(stake.Share, 9));
    }

    private Figure[] KgOf(Concern concern)
    {
        if (concern is MissingSeries series && missing.Value is { } likely)
            return Find(likely, SourcesWith.Keys(series.Key), beforeSteps: true) ?? [];
        if (concern is KnownMass mass)
            return mass.Kg;
        if (concern is FilledSources)
            return ledger.SumBy(source => source.Activity.IsFilled).GetValueOrDefault(true) ?? [];
        if (concern is SourcesWith sources)
            return Find(ledger, sources, beforeSteps: false) ?? Find(ledger, sources, beforeSteps: true) ?? [];

        return [];
    }

    private Figure[]? Find(EmissionLedger among, SourcesWith sources, bool beforeSteps)
    {
        var sums = Sums(new Grouping(among, sources.Columns, beforeSteps));
        return sums.GetValueOrDefault(sources.Key.AsStated().Only(sources.Columns));
    }

    private Dictionary<Key, Figure[]> Sums(Grouping grouping)
    {
        if (_sums.TryGetValue(grouping, out var sums))
            return sums;

        var (among, columns, beforeSteps) = grouping;
        sums = among.SumBy(source => (beforeSteps ? source.Activity.Key : source.Key).Only(columns));
        _sums[grouping] = sums;
        return sums;
    }

    private sealed record Grouping(EmissionLedger Ledger, KeyColumns Columns, bool BeforeSteps);
}
