using Inventory.Gridding;
using Inventory.Lineage;
using Inventory.Quantities;

namespace Inventory.Analysis.Differences;

/// <summary>Two runs' maps on the same blocks, cell by cell.</summary>
internal sealed class MapDifference
{
    private MapDifference(RunMap before, RunMap after) => (Before, After) = (before, after);

    public RunMap Before { get; }

    public RunMap After { get; }

    /// <summary>Null if the two are on different grids.</summary>
    public static MapDifference? Of(RunMap before, RunMap after) =>
        before.Grid.ToString() == after.Grid.ToString()
            ? new(before.InBlocksOf(after.Block), after.InBlocksOf(before.Block))
            : null;

    /// <summary>A layer whose two "pollutants" are this one before and after.</summary>
    private Layer LayerOf(string pollutant) =>
        Layer.Sum(
            Name.None,
            After.Blocks,
            2,
            Before
                .Loads(pollutant)
                .Select(l => new Load(l.Footprint, [l.Kg, 0]))
                .Concat(After.Loads(pollutant).Select(l => new Load(l.Footprint, [0, l.Kg])))
        );

    /// <summary>Moved is ½ Σ |after − before × total after / total before|: what a change of the total alone does not explain.</summary>
    public MapChange For(string pollutant)
    {
        var layer = LayerOf(pollutant);
        double was = layer.InsideKg(0),
            now = layer.InsideKg(1),
            gained = 0,
            lost = 0,
            moved = 0;
        foreach (var tile in layer.Tiles(new ParallelOptions()))
        {
            ReadOnlySpan<double> before = tile[0].Span,
                after = tile[1].Span;
            for (int i = 0; i < tile.Count; i++)
                (gained, lost, moved) = (
                    gained + Math.Max(0, after[i] - before[i]),
                    lost + Math.Max(0, before[i] - after[i]),
                    moved + (was > 0 ? Math.Abs(after[i] - (before[i] * now / was)) / 2 : 0)
                );
        }
        double Tidy(double kg) => kg > 1e-12 * Math.Max(was, now) ? kg : 0;
        return new MapChange(pollutant, Tidy(gained), Tidy(lost), Tidy(moved), After.Block);
    }
}
