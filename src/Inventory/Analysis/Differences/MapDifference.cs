using Inventory.Gridding;
using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>Two runs' maps on the same blocks, cell by cell.</summary>
internal sealed record MapDifference(RunMap Before, RunMap After)
{
    /// <summary>A mass below this share of the total is rounding.</summary>
    private const double Rounding = 1e-12;

    /// <summary>Null if the two are on different grids.</summary>
    public static MapDifference? Of(RunMap before, RunMap after)
    {
        if (before.Grid.ToString() != after.Grid.ToString())
            return null;

        return new MapDifference(before.InBlocksOf(after.Block), after.InBlocksOf(before.Block));
    }

    /// <summary>
    /// Moved is ½ Σ |after − before × total after / total before|: what a change of the total alone does not explain.
    /// </summary>
    public MapChange For(string pollutant, CancellationToken cancellation)
    {
        var layer = LayerOf(pollutant);
        double totalBefore = layer.InsideKg(0);
        double totalAfter = layer.InsideKg(1);

        double gained = 0;
        double lost = 0;
        double moved = 0;
        foreach (var tile in layer.Tiles(new ParallelOptions { CancellationToken = cancellation }))
        {
            var before = tile[0].Span;
            var after = tile[1].Span;
            for (int i = 0; i < tile.Count; i++)
            {
                gained += Math.Max(0, after[i] - before[i]);
                lost += Math.Max(0, before[i] - after[i]);
                if (totalBefore > 0)
                    moved += Math.Abs(after[i] - (before[i] * totalAfter / totalBefore)) / 2;
            }
        }

        double leastKg = Rounding * Math.Max(totalBefore, totalAfter);
        return new MapChange(
            pollutant,
            Above(leastKg, gained),
            Above(leastKg, lost),
            Above(leastKg, moved),
            After.Block
        );
    }

    private static double Above(double leastKg, double kg) => kg > leastKg ? kg : 0;

    /// <summary>A layer whose two "pollutants" are this one before and after.</summary>
    private Layer LayerOf(string pollutant)
    {
        var before = LoadsOf(Before, pollutant, kg => [kg, 0]);
        var after = LoadsOf(After, pollutant, kg => [0, kg]);
        return Layer.Sum(Name.None, After.Blocks, pollutants: 2, before.Concat(after));
    }

    /// <summary>None if the run does not have the pollutant.</summary>
    private static IEnumerable<Load> LoadsOf(RunMap map, string pollutant, Func<double, double[]> beforeAndAfter)
    {
        int index = map.Pollutants.ToList().IndexOf(pollutant);
        if (index < 0)
            return [];

        var emitting = map.Parts.Where(part => part.Kg[index] > 0);
        return emitting.Select(part => new Load(part.Footprint, beforeAndAfter(part.Kg[index])));
    }
}
