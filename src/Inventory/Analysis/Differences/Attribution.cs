using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>
/// Divides the change between two runs among activity, steps and factors.
/// An activity row that only one run has is all activity. A way through the steps that only one run has takes,
/// in the other, a share of 0 and the factor that run has for the same keys, or else the same factor.
/// </summary>
internal sealed class Attribution(StoredRun before, StoredRun after)
{
    private readonly Side _before = new(before),
        _after = new(after);

    public List<Change> Changes()
    {
        List<string> pollutants = [.. after.Map.Pollutants.Union(before.Map.Pollutants)];
        var changes = new List<Change>();
        foreach (
            var group in _after
                .Rows.Keys.Union(_before.Rows.Keys)
                .GroupBy(k => (k.Region, k.Sector, k.Fuel))
                .OrderBy(g => g.Key.Region)
                .ThenBy(g => g.Key.Sector)
                .ThenBy(g => g.Key.Fuel)
        )
        {
            var pairs = group
                .Select(key => Pair(_before.Rows.GetValueOrDefault(key), _after.Rows.GetValueOrDefault(key)))
                .ToList();
            foreach (string pollutant in pollutants)
            {
                var terms = pairs.SelectMany(pair => TermsOf(pair.Before, pair.After, pollutant)).ToList();
                if (terms.Count == 0)
                    continue;
                var parts = terms.ConvertAll(Shapley.Of);
                changes.Add(
                    new Change(
                        group.Key.Region.Text,
                        group.Key.Sector.Text,
                        group.Key.Fuel.Text,
                        pollutant,
                        terms.Sum(t => t.Activity0 * t.Steps0 * t.Factor0),
                        terms.Sum(t => t.Activity1 * t.Steps1 * t.Factor1),
                        parts.Sum(p => p.Activity),
                        parts.Sum(p => p.Steps),
                        parts.Sum(p => p.Factor)
                    )
                );
            }
        }
        return changes;
    }

    /// <summary>The same row in kt one year and in TJ the next is compared in kg, where both runs know how.</summary>
    private (Ways? Before, Ways? After) Pair(ActivityRecord? was, ActivityRecord? now)
    {
        bool both = was is not null && now is not null;
        bool inKg =
            both && was!.Measure != now!.Measure && was.FuelKgPerUnit is not null && now.FuelKgPerUnit is not null;
        bool waysInKg =
            both
            && !before
                .Sources[was!.Id]
                .Select(s => s.Measure)
                .ToHashSet()
                .SetEquals(after.Sources[now!.Id].Select(s => s.Measure));
        return (
            was is null ? null : _before.WaysOf(was, inKg, waysInKg),
            now is null ? null : _after.WaysOf(now, inKg, waysInKg)
        );
    }

    private IEnumerable<CauseTerms> TermsOf(Ways? was, Ways? now, string pollutant)
    {
        if (was is not null && now is not null && was.Measure != now.Measure)
            return TermsOf(was, null, pollutant).Concat(TermsOf(null, now, pollutant));
        var (first, second) = ((was ?? now)!, (now ?? was)!);
        return first
            .Keys.Union(second.Keys)
            .Select(key =>
            {
                var (a, b) = (first.Of(key, pollutant), second.Of(key, pollutant));
                double? factor0 = first.Has(key) ? a.Factor : _before.FactorOf(key, pollutant) ?? b.Factor,
                    factor1 = second.Has(key) ? b.Factor : _after.FactorOf(key, pollutant) ?? a.Factor;
                return factor0 is null && factor1 is null
                    ? (CauseTerms?)null
                    : new CauseTerms(was?.Amount ?? 0, now?.Amount ?? 0, a.Steps, b.Steps, factor0 ?? 0, factor1 ?? 0);
            })
            .OfType<CauseTerms>();
    }

    /// <summary>A source's keys after the steps, and what its factor is per.</summary>
    private readonly record struct Way(Name Region, Name Sector, Name Fuel, Name Technology, string Measure);

    /// <summary>An activity row's amount, and for each way its multipliers and rates, with what brings them to that way's measure.</summary>
    private sealed record Ways(
        double Amount,
        string Measure,
        ILookup<Way, (double Steps, double Unit, Dictionary<string, RateRecord> Rates)> Sources
    )
    {
        public IEnumerable<Way> Keys => Sources.Select(s => s.Key);

        public bool Has(Way way) => Sources.Contains(way);

        /// <summary>A control counts with the steps. The factor is null where it is not estimated.</summary>
        public (double Steps, double? Factor) Of(Way way, string pollutant)
        {
            (double Steps, double? Factor) sum = (0, null);
            foreach (var (steps, unit, rates) in Sources[way])
            {
                var rate = rates.GetValueOrDefault(pollutant);
                sum = (sum.Steps + (steps * unit * (rate?.Retained ?? 1)), rate?.Uncontrolled / unit);
            }
            return sum;
        }
    }

    private sealed class Side
    {
        private readonly StoredRun _run;
        private readonly Dictionary<string, Name> _names = [];
        private readonly Dictionary<Way, (double Unit, int Rates)> _ways = [];

        public Side(StoredRun run)
        {
            _run = run;
            foreach (var row in run.Activity.Where(a => a.Amount is not null))
            {
                Rows[
                    (
                        Name.Exact(row.Region),
                        NameOf(row.Sector),
                        NameOf(row.Fuel),
                        NameOf(row.Technology),
                        row.Lon,
                        row.Lat,
                        row.Given
                    )
                ] = row;
                foreach (var source in run.Sources[row.Id].Where(s => s.Amount is not null))
                {
                    _ways.TryAdd(WayOf(row, source, inKg: false), (1, source.Rates));
                    _ways.TryAdd(WayOf(row, source, inKg: true), (source.FuelKgPerUnit ?? 1, source.Rates));
                }
            }
        }

        public Dictionary<
            (Name Region, Name Sector, Name Fuel, Name Technology, double? Lon, double? Lat, string Given),
            ActivityRecord
        > Rows { get; } = [];

        public double? FactorOf(Way way, string pollutant) =>
            _ways.TryGetValue(way, out var known)
                ? _run.Rates[known.Rates].GetValueOrDefault(pollutant)?.Uncontrolled / known.Unit
                : null;

        public Ways WaysOf(ActivityRecord row, bool inKg, bool waysInKg)
        {
            double unit = inKg ? row.FuelKgPerUnit!.Value : 1;
            return new Ways(
                row.Amount!.Value * unit,
                inKg ? "kg" : row.Measure,
                _run.Sources[row.Id]
                    .Where(s => s.Amount is not null)
                    .ToLookup(
                        source => WayOf(row, source, waysInKg),
                        source =>
                            (
                                _run.StepsOf(source)
                                    .Aggregate(1 / unit, (product, step) => product * (step.Multiplier ?? 0)),
                                waysInKg ? source.FuelKgPerUnit ?? 1 : 1,
                                _run.Rates[source.Rates]
                            )
                    )
            );
        }

        private Way WayOf(ActivityRecord row, SourceRecord source, bool inKg) =>
            new(
                Name.Exact(row.Region),
                NameOf(row.Sector),
                NameOf(source.Fuel),
                NameOf(source.Technology),
                inKg && source.FuelKgPerUnit is not null ? "kg" : source.Measure
            );

        private Name NameOf(string text) =>
            _names.TryGetValue(text, out var name) ? name : _names[text] = Name.Of(text);
    }
}
