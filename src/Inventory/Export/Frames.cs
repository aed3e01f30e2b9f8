using System.Runtime.CompilerServices;
using Inventory.Gridding;
using Inventory.Quantities;
using Inventory.Space;

namespace Inventory.Export;

/// <summary>
/// Whole maps of one species, hour and level, for one thread. The grid is planned once as a single tile;
/// from frame to frame only the number that each footprint is multiplied by changes.
/// </summary>
internal sealed class Frames
{
    private readonly ReleaseField _field;
    private readonly Tile _tile = new();
    private readonly Dictionary<Footprint, double[]> _multipliers;
    private readonly double[][] _multiplierOfRelease;
    private readonly double[] _packed,
        _perArea;
    private readonly float[] _frame;

    /// <param name="field">What is released.</param>
    /// <param name="area">What the value of a cell is divided by.</param>
    public Frames(ReleaseField field, Func<int, int, double> area)
    {
        _field = field;
        _multipliers = field.Releases.Select(r => r.Footprint).Distinct().ToDictionary(f => f, _ => new double[1]);
        _multiplierOfRelease = [.. field.Releases.Select(r => _multipliers[r.Footprint])];
        _tile.Plan(
            new Layer(Name.None, field.Grid, 1, [.. _multipliers.Select(m => new Load(m.Key, m.Value))]),
            0,
            field.Grid.Rows
        );
        _perArea =
        [
            .. _tile
                .Stretches.ToArray()
                .SelectMany(s => Enumerable.Range(s.Column, s.Length).Select(column => 1 / area(column, s.Row))),
        ];
        (_packed, _frame) = (new double[_tile.Count], new float[field.Grid.Columns * field.Grid.Rows]);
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
            _multiplierOfRelease[i][0] +=
                _field.Releases[i].Amounts[species] * rates[i] * _field.Releases[i].LevelShares[level] * scale;
        _tile.Fill(0, _packed);
        foreach (var (row, column, length, index) in _tile.Stretches)
            Kernel.MultiplyToSingle(
                _packed.AsSpan(index, length),
                _perArea.AsSpan(index, length),
                _frame.AsSpan((row * _field.Grid.Columns) + column, length)
            );
        return _frame;
    }
}
