using Inventory.Diagnostics;
using Inventory.Factors;
using Inventory.Keys;
using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Ledger;

/// <summary>Every source with its emission rates, in an order that does not depend on the order of the inputs.</summary>
internal sealed class EmissionLedger
{
    private EmissionLedger(IReadOnlyList<Pollutant> pollutants, LedgerEntry[] entries)
    {
        Pollutants = pollutants;
        Entries = entries;
        Sectors = [.. entries.Select(e => e.Source.Key.Sector).Distinct().Order()];
    }

    public IReadOnlyList<Pollutant> Pollutants { get; }

    public IReadOnlyList<Name> Sectors { get; }

    /// <summary>Sorted by their keys after the steps, with the given emissions last.</summary>
    public IReadOnlyList<LedgerEntry> Entries { get; }

    /// <param name="sources">After the steps.</param>
    /// <param name="given">Emissions that need no factors.</param>
    /// <param name="year">The inventory year.</param>
    /// <param name="wanted">Null for every pollutant that has a factor.</param>
    /// <param name="factors">The tables to choose from.</param>
    /// <param name="problems">Receives sources without factors.</param>
    public static EmissionLedger Of(
        IEnumerable<Source> sources,
        IReadOnlyList<GivenEmission> given,
        int year,
        IReadOnlyList<Pollutant>? wanted,
        FactorChoice factors,
        ProblemList problems
    )
    {
        var sorted = sources.OrderBy(s => s.Key).ToList();
        var cases = sorted.DistinctBy(factors.CaseOf).Select(s => (Case: factors.CaseOf(s), Example: s)).ToList();
        var pollutants = wanted
            ??
            [
                .. factors
                    .Candidates.Where(p => cases.Exists(c => !factors.RateOf(c.Case, p).IsMissing))
                    .Union(given.Select(g => g.Pollutant))
                    .Order(),
            ];
        var rates = cases.ToDictionary(c => c.Case, c => pollutants.Select(p => factors.RateOf(c.Case, p)).ToArray());
        FactorGaps.Report(
            [.. cases.Where(c => c.Example.Amount.IsNumber).Select(c => new LedgerEntry(c.Example, rates[c.Case]))],
            factors,
            problems
        );
        foreach (var (source, its) in rates)
            Plausibility.Check(source, its, factors.Fuels, problems);

        LedgerEntry[] entries =
        [
            .. sorted.Select(s => new LedgerEntry(s, rates[factors.CaseOf(s)])),
            .. given.Select(g => g.EntryFor(year, pollutants)).OrderBy(e => e.Source.Key),
        ];
        foreach (
            var entry in entries.Where(e =>
                Array.Exists(e.Rates, r => !(e.Source.Amount.Value * r.Value.Value < 1e100))
            )
        )
            problems.Error(
                entry.Source.Activity.Origin,
                "This activity times its steps and factors is too large to be a mass. Check the values and their units."
            );
        return new EmissionLedger(pollutants, entries);
    }

    /// <summary>Kilograms of each pollutant for each key, summed over the sources that share it, and how any of those was filled in.</summary>
    public IEnumerable<(Key Key, Figure[] Kg, string Filled)> Totals()
    {
        for (int i = 0; i < Entries.Count; )
        {
            var key = Entries[i].Source.Key;
            var kg = new Figure[Pollutants.Count];
            string filled = "";
            for (int first = i; i < Entries.Count && Entries[i].Source.Key == key; i++)
            {
                filled = filled.Length > 0 ? filled : Entries[i].Source.Activity.Filled;
                for (int p = 0; p < kg.Length; p++)
                    kg[p] = i == first ? Entries[i].Kg(p) : kg[p] + Entries[i].Kg(p);
            }
            yield return (key, kg, filled);
        }
    }

    /// <summary>Kilograms of each pollutant, summed over the sources that have the same label.</summary>
    public Dictionary<T, Figure[]> SumBy<T>(Func<Source, T> label)
        where T : notnull
    {
        var sums = new Dictionary<T, Figure[]>();
        foreach (var entry in Entries)
        {
            T of = label(entry.Source);
            bool known = sums.TryGetValue(of, out var kg);
            if (!known)
                sums[of] = kg = new Figure[Pollutants.Count];
            for (int p = 0; p < kg!.Length; p++)
                kg[p] = known ? kg[p] + entry.Kg(p) : entry.Kg(p);
        }
        return sums;
    }

    /// <summary>Kilograms of each pollutant in each sector, and under a blank name in all.</summary>
    public Dictionary<Name, Figure[]> BySector()
    {
        var sums = SumBy(s => s.Key.Sector);
        sums[Name.None] = sums.Values.Aggregate((a, b) => [.. a.Zip(b, (x, y) => x + y)]);
        return sums;
    }

    /// <summary>What there is to put on the map.</summary>
    public List<Allocation> Allocations() =>
        [
            .. SumBy(s => (s.Key.Sector, s.Key.Region, s.Activity.Position, s.Activity.Given))
                .Select(sum => new Allocation(
                    sum.Key.Sector,
                    sum.Key.Region,
                    sum.Key.Position,
                    sum.Key.Given,
                    Array.ConvertAll(sum.Value, kg => kg.Value)
                ))
                .Where(a => Array.Exists(a.Kg, kg => kg > 0)),
        ];
}
