using Inventory.Lineage;
using Inventory.Quantities;
using Inventory.Tables;

namespace Inventory.Analysis.Differences;

/// <summary>
/// The share of an activity row that each of its sources stands for. Unlike their amounts, which scales and changes
/// of fuel put into other measures, these can be added and compared.
/// </summary>
internal sealed class SplitShares(StoredRun run)
{
    private readonly UnitParser _units = new(BuiltIn.Pollutants());

    /// <summary>Sources whose share is NE or C divide what the others leave.</summary>
    public double[] Of(List<SourceRecord> sources)
    {
        if (sources.Count == 1)
            return [1];

        var stated = sources.ConvertAll(StatedShare);
        double sum = stated.Sum() ?? 0;
        int unknown = stated.Count(share => share is null);
        double rest = unknown > 0 ? Math.Max(0, 1 - sum) : 0;
        return [.. stated.Select(share => sum + rest > 0 ? (share ?? rest / unknown) / (sum + rest) : 0)];
    }

    private double? StatedShare(SourceRecord source)
    {
        double? share = 1;
        foreach (var split in run.StepsOf(source).Where(step => step.Kind == "split"))
            share *= split.Value * _units.Parse(split.Unit).Scale;
        return source.AmountOrKey().HasGap ? share : share ?? 0;
    }
}
