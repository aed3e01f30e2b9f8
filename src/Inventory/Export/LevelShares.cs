using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;
using Inventory.Sources;

namespace Inventory.Export;

/// <summary>
/// The share of a source's emissions in each of the model's layers, from the ground up.
/// Sources that follow the same rule get the same array, by which their releases are merged.
/// </summary>
internal sealed class LevelShares
{
    private readonly HeightSettings _height;
    private readonly ProblemList _problems;
    private readonly double[][] _allInLayer;
    private readonly Dictionary<Name, double[]> _ofSector = [];

    public LevelShares(HeightSettings height, ProblemList problems)
    {
        _height = height;
        _problems = problems;

        _allInLayer = new double[height.Layers][];
        for (int layer = 0; layer < _allInLayer.Length; layer++)
        {
            _allInLayer[layer] = new double[_allInLayer.Length];
            _allInLayer[layer][layer] = 1;
        }

        foreach (var (sector, lowest) in height.Shares)
        {
            double[] shares = new double[_allInLayer.Length];
            lowest.CopyTo(shares);
            _ofSector.TryAdd(Name.Of(sector), shares);
        }
    }

    /// <summary>By the source's own height, or else by its sector's shares, or else all at the ground.</summary>
    public double[] Of(Source source) =>
        LayerOf(source.Activity) is { } layer
            ? _allInLayer[layer]
            : _ofSector.GetValueOrDefault(source.Key.Sector, _allInLayer[0]);

    /// <summary>A height on the top of a layer is in the one above. Null if there is no height to go by.</summary>
    private int? LayerOf(Activity activity)
    {
        if (activity.Height is not { } metres)
            return null;

        var tops = _height.Tops;
        if (tops.Count == 0)
        {
            _problems.Warn(
                WarningCode.UnusedHeights,
                new Origin(activity.Origin.File),
                "Its release heights are not used, because the recipe gives no layers. Give `tops` under [height]."
            );
            return null;
        }

        if (metres >= tops[^1])
        {
            _problems.Warn(
                WarningCode.HeightAboveLayers,
                activity.Origin,
                $"A height of {Wording.Number(metres)} m is above the layers, and is put in the highest. "
                    + "Add to `tops` under [height]."
            );
        }
        return Math.Min(tops.Count(top => top <= metres), tops.Count - 1);
    }
}
