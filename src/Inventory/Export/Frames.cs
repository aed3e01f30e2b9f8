using System.Runtime.CompilerServices;
using Inventory.Gridding;
using Inventory.Quantities;

namespace Inventory.Export;

/// <summary>
/// Whole maps of one species, hour and level, for one thread. The grid is planned once as a single tile;
/// from frame to frame only the number that each footprint is multiplied by changes.
/// </summary>
internal sealed class Frames
{
    private readonly ReleaseField _field;
    private readonly Tile _tile = new();

    /// <summary>Each holds one number, which the tile reads. Releases on the same footprint share it.</summary>
    private readonly double[][] _multiplierOfRelease;

    /// <summary>Of the emitting cells alone, in the tile's order.</summary>
    private readonly double[] _packed;

    /// <summary>1 over the area of each of those cells.</summary>
    private readonly double[] _perArea;
    private readonly float[] _frame;

    /// <param name="field">What is released.</param>
    /// <param name="areaOf">What the value in a column and row is divided by.</param>
    public Frames(ReleaseField field, Func<int, int, double> areaOf)
    {
        _field = field;
        var grid = field.Grid;

        var footprints = field.Releases.Select(release => release.Footprint);
        var multiplierOf = footprints.Distinct().ToDictionary(footprint => footprint, _ => new double[1]);
        _multiplierOfRelease = [.. footprints.Select(footprint => multiplierOf[footprint])];

        var loads = multiplierOf.Select(pair => new Load(pair.Key, pair.Value));
        _tile.Plan(new Layer(Name.None, grid, 1, [.. loads]), 0, grid.Rows);

        _perArea = new double[_tile.Count];
        foreach (var (row, column, length, index) in _tile.Strips)
        {
            for (int i = 0; i < length; i++)
                _perArea[index + i] = 1 / areaOf(column + i, row);
        }

        _packed = new double[_tile.Count];
        _frame = new float[grid.Columns * grid.Rows];
    }

    /// <summary>Row by row from the south-west, and valid until the next call.</summary>
    /// <param name="species">Its place in the amounts.</param>
    /// <param name="rates">From <see cref="ReleaseField.RatesOver"/>.</param>
    /// <param name="level">From the ground.</param>
    /// <param name="scale">From moles or grams a second to the model's unit.</param>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<float> Of(int species, double[] rates, int level, double scale)
    {
        foreach (double[] multiplier in _multiplierOfRelease)
            multiplier[0] = 0;
        for (int i = 0; i < rates.Length; i++)
        {
            var release = _field.Releases[i];
            _multiplierOfRelease[i][0] += release.Amounts[species] * rates[i] * release.LevelShares[level] * scale;
        }

        _tile.Fill(0, _packed);
        foreach (var (row, column, length, index) in _tile.Strips)
        {
            var cells = _frame.AsSpan((row * _field.Grid.Columns) + column, length);
            Kernel.MultiplyToSingle(_packed.AsSpan(index, length), _perArea.AsSpan(index, length), cells);
        }
        return _frame;
    }
}
