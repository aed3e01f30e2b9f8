using Inventory.Space.Grids;
using Inventory.Time;

namespace Inventory.Export;

/// <summary>Species × hours × levels × cells, in factored form.</summary>
internal sealed class ReleaseField
{
    /// <summary>Releases in the same place, at the same times and at the same height become one.</summary>
    public ReleaseField(Grid grid, int levels, IEnumerable<Release> releases)
    {
        Grid = grid;
        Levels = levels;

        var alike = releases.GroupBy(release => (release.Footprint, release.Timeline, release.LevelShares));
        Releases = [.. alike.Select(Sum)];
    }

    public Grid Grid { get; }

    public int Levels { get; }

    public IReadOnlyList<Release> Releases { get; }

    /// <summary>Each release's share of its year for each second of a period.</summary>
    public double[] RatesOver(Period period)
    {
        var rateOfTimeline = new Dictionary<Timeline, double>();
        double[] rates = new double[Releases.Count];
        for (int i = 0; i < rates.Length; i++)
        {
            var timeline = Releases[i].Timeline;
            if (!rateOfTimeline.TryGetValue(timeline, out double rate))
            {
                rate = timeline.RateOver(period);
                rateOfTimeline[timeline] = rate;
            }
            rates[i] = rate;
        }
        return rates;
    }

    /// <summary>Moles or grams a second over the whole grid, worked out without the cells.</summary>
    public double Inside(int species, double[] rates) =>
        Releases.Select((release, i) => release.Amounts[species] * rates[i] * (1 - release.Footprint.Outside)).Sum();

    private static Release Sum(IEnumerable<Release> alike)
    {
        var first = alike.First();
        double[] amounts = new double[first.Amounts.Length];
        foreach (var release in alike)
        {
            for (int s = 0; s < amounts.Length; s++)
                amounts[s] += release.Amounts[s];
        }
        return first with { Amounts = amounts };
    }
}
