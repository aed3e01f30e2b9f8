using System.Numerics;

namespace Inventory.Space.Rasters;

/// <summary>From stored numbers to values: stored × scale + offset, or 0 where there is no data.</summary>
internal sealed class Packing
{
    private readonly double[] _missing;
    private readonly double _scale,
        _offset,
        _least,
        _most;

    public Packing(
        IEnumerable<double?> noData,
        double scale = 1,
        double offset = 0,
        double least = double.NegativeInfinity,
        double most = double.PositiveInfinity
    )
    {
        // A mark may be declared in double precision and stored in single.
        _missing =
        [
            .. noData
                .OfType<double>()
                .Where(mark => !double.IsNaN(mark))
                .SelectMany(mark => new[] { mark, (float)mark })
                .Distinct(),
        ];

        // The end of the floating-point range is printed to any number of digits (-3.4e38, -3.40282e+38), so all that is near it or beyond it is no data.
        _least = _missing
            .Where(mark => mark <= -1e30)
            .Select(mark => Math.Max(mark, double.MinValue) * 0.99)
            .Append(least)
            .Max();
        _most = _missing
            .Where(mark => mark >= 1e30)
            .Select(mark => Math.Min(mark, double.MaxValue) * 0.99)
            .Append(most)
            .Min();
        (_scale, _offset) = (scale, offset);
    }

    public void Unpack(Span<double> values)
    {
        int i = 0;
        for (; i <= values.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var stored = new Vector<double>(values[i..]);
            var valid =
                Vector.GreaterThanOrEqual(stored, new Vector<double>(_least))
                & Vector.LessThanOrEqual(stored, new Vector<double>(_most));
            foreach (double mark in _missing)
                valid = Vector.AndNot(valid, Vector.Equals(stored, new Vector<double>(mark)));
            Vector
                .ConditionalSelect(valid, (stored * _scale) + new Vector<double>(_offset), Vector<double>.Zero)
                .CopyTo(values[i..]);
        }
        for (; i < values.Length; i++)
            values[i] =
                values[i] >= _least && values[i] <= _most && !_missing.Contains(values[i])
                    ? (values[i] * _scale) + _offset
                    : 0;
    }
}
