using Inventory.Quantities;
using Inventory.Sources;

namespace Inventory.Ledger;

/// <summary>Every source with its emission rates, in an order that does not depend on that of the inputs.</summary>
internal sealed class EmissionLedger
{
    public EmissionLedger(IReadOnlyList<Pollutant> pollutants, LedgerEntry[] entries)
    {
        Pollutants = pollutants;
        Entries = entries;
        Sectors = [.. entries.Select(entry => entry.Source.Key.Sector).Distinct().Order()];
    }

    public IReadOnlyList<Pollutant> Pollutants { get; }

    public IReadOnlyList<Name> Sectors { get; }

    /// <summary>Sorted by their keys after the steps, with the given emissions last.</summary>
    public IReadOnlyList<LedgerEntry> Entries { get; }

    /// <summary>The activity behind each entry. A row that was split comes once for each of its parts.</summary>
    public IEnumerable<Activity> Activity => Entries.Select(entry => entry.Source.Activity);

    /// <summary>One for each key, made as they are read. Entries that share a key are neighbours.</summary>
    public IEnumerable<KeyTotal> Totals()
    {
        int next = 0;
        while (next < Entries.Count)
        {
            var first = Entries[next];
            var key = first.Source.Key;
            var kg = first.Kg();
            string filled = first.Source.Activity.Filled;

            for (next++; next < Entries.Count && Entries[next].Source.Key == key; next++)
            {
                Entries[next].AddTo(kg);
                if (filled.Length == 0)
                    filled = Entries[next].Source.Activity.Filled;
            }
            yield return new KeyTotal(key, kg, filled);
        }
    }

    /// <summary>Kilograms of each pollutant, summed over the sources that fall into the same group.</summary>
    public Dictionary<T, Figure[]> SumBy<T>(Func<Source, T> groupOf)
        where T : notnull
    {
        var sums = new Dictionary<T, Figure[]>();
        foreach (var entry in Entries)
        {
            T group = groupOf(entry.Source);
            if (sums.TryGetValue(group, out var kg))
                entry.AddTo(kg);
            else
                sums[group] = entry.Kg();
        }
        return sums;
    }

    /// <summary>Kilograms of each pollutant in each sector. The blank name holds the sum of all sectors.</summary>
    public Dictionary<Name, Figure[]> BySector()
    {
        static Figure[] AddByPollutant(Figure[] left, Figure[] right) => [.. left.Zip(right, (a, b) => a + b)];

        var sums = SumBy(source => source.Key.Sector);
        sums[Name.None] = sums.Values.Aggregate(AddByPollutant);
        return sums;
    }

    /// <summary>What there is to put on the map.</summary>
    public List<Allocation> Allocations()
    {
        var allocations = new List<Allocation>();
        var sums = SumBy(s => (s.Key.Sector, s.Key.Region, s.Activity.Position, s.Activity.Given));
        foreach (var (place, sum) in sums)
        {
            double[] kg = Array.ConvertAll(sum, figure => figure.Value);
            if (Array.Exists(kg, value => value > 0))
                allocations.Add(new Allocation(place.Sector, place.Region, place.Position, place.Given, kg));
        }
        return allocations;
    }
}
