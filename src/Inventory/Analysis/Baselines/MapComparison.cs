using Inventory.Diagnostics;
using Inventory.Recipes;

namespace Inventory.Analysis.Baselines;

/// <summary>The map of one sector and pollutant, in the baseline and now.</summary>
internal sealed class MapComparison
{
    private readonly MapPattern _before;
    private readonly MapPattern _after;

    /// <summary>The least share of the mass that must have moved.</summary>
    private readonly double _moved;

    /// <summary>The share that lies on the grid, on the side that has less there.</summary>
    private readonly double _inside;

    /// <summary>How far the centre of mass went.</summary>
    private readonly double _shiftCells;

    /// <summary>
    /// The share that totals which changed unevenly moved between regions.
    /// They answer for that themselves, so it is allowed here.
    /// </summary>
    private readonly double _explained;

    public MapComparison(
        MapPattern before,
        MapPattern after,
        IEnumerable<BaselineTotal> totalsBefore,
        IEnumerable<BaselineTotal> totalsAfter
    )
    {
        _before = before;
        _after = after;
        _moved = LeastMoved(before, after);
        _inside = Math.Min(1 - before.Outside, 1 - after.Outside);
        _shiftCells = _inside > 0 ? CellsBetweenCentres(before, after) : 0;
        _explained = MovedBetweenRegions(totalsBefore, totalsAfter);
    }

    public bool IsWithin(CheckSettings tolerances, GridDefinition grid)
    {
        // What moved between regions may have gone from one corner of the grid to the other.
        double diagonal = double.Hypot(grid.Columns - 1, grid.Rows - 1);
        double allowedShift = tolerances.ShiftCells + (_explained * diagonal / _inside);
        return _moved <= tolerances.Moved + _explained && (_shiftCells == 0 || _shiftCells <= allowedShift);
    }

    public Drift ToDrift()
    {
        string change = $"at least {DriftText.Percent(_moved)} moved";
        if (_explained > DriftFinder.FinestShare)
            change += $" (the totals explain {DriftText.Percent(_explained)})";
        change += $", centre by {Wording.Number(_shiftCells, digits: 3)} cells";

        var (sector, pollutant) = _before.Key;
        return new Drift(DriftKind.Map, Region: "", sector, pollutant, Shown(_before), Shown(_after), change, _moved);
    }

    /// <summary>
    /// The share that moved is ½ Σ |Δ share| over the cells and the outside.
    /// Pooling or signing cells can only lower that sum.
    /// </summary>
    private static double LeastMoved(MapPattern before, MapPattern after)
    {
        static double Distance(double was, double now) => Math.Abs(now - was);

        double byBlocks = before.Blocks.Zip(after.Blocks, Distance).Sum();
        double bySigns = before.Signed.Zip(after.Signed, Distance).Max();
        return (Math.Max(byBlocks, bySigns) + Distance(before.Outside, after.Outside)) / 2;
    }

    private static double CellsBetweenCentres(MapPattern before, MapPattern after) =>
        double.Hypot(after.CentreColumn - before.CentreColumn, after.CentreRow - before.CentreRow);

    /// <summary>
    /// ½ Σ |Δ share of the region|: the most that can move on the map while each region keeps its own pattern.
    /// </summary>
    private static double MovedBetweenRegions(IEnumerable<BaselineTotal> before, IEnumerable<BaselineTotal> after)
    {
        double kgBefore = before.Sum(total => total.Kg.Value);
        double kgAfter = after.Sum(total => total.Kg.Value);
        if (kgBefore == 0 || kgAfter == 0)
            return 0;

        var gains = before.ToDictionary(total => total.Key.Region, total => -total.Kg.Value / kgBefore);
        foreach (var (key, kg) in after)
            gains[key.Region] = gains.GetValueOrDefault(key.Region) + (kg.Value / kgAfter);
        return gains.Values.Sum(Math.Abs) / 2;
    }

    private static string Shown(MapPattern map)
    {
        if (map.Outside >= 1)
            return "all outside";

        string centre = $"centre ({Wording.Number(map.CentreColumn)}, {Wording.Number(map.CentreRow)})";
        return map.Outside > 0 ? $"{centre}, {DriftText.Percent(map.Outside)} outside" : centre;
    }
}
