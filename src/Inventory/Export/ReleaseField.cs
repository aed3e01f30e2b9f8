using Inventory.Space.Grids;
using Inventory.Time;

namespace Inventory.Export;

/// <summary>Species × hours × levels × cells, in factored form.</summary>
internal sealed class ReleaseField
{
    public ReleaseField(Grid grid, int species, int levels, IEnumerable<Release> releases)
    {
        (Grid, Levels) = (grid, levels);
        Releases =
        [
            .. releases
                .GroupBy(r => (r.Footprint, r.Timeline, r.LevelShares))
                .Select(same =>
                    same.First() with
                    {
                        Amounts = [.. Enumerable.Range(0, species).Select(s => same.Sum(r => r.Amounts[s]))],
                    }
                ),
        ];
    }

    public Grid Grid { get; }

    public int Levels { get; }

    public IReadOnlyList<Release> Releases { get; }

    /// <summary>Each release's share of its year for each second of a period.</summary>
    public double[] RatesOver(Period period)
    {
        var known = new Dictionary<Timeline, double>();
        return
        [
            .. Releases.Select(r =>
                known.TryGetValue(r.Timeline, out double rate) ? rate : known[r.Timeline] = r.Timeline.RateOver(period)
            ),
        ];
    }

    /// <summary>Moles or grams a second over the whole grid, worked out without the cells.</summary>
    public double Inside(int species, double[] rates) =>
        Releases.Select((r, i) => r.Amounts[species] * rates[i] * (1 - r.Footprint.Outside)).Sum();
}
