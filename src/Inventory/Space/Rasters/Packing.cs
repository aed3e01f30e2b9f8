using System.Numerics;

namespace Inventory.Space.Rasters;

/// <summary>From stored numbers to values: stored × scale + offset, or 0 where there is no data.</summary>
internal sealed class Packing
{
    /// <summary>A mark of this size or more stands for the end of the floating-point range.</summary>
    private const double Huge = 1e30;

    /// <summary>
    /// That end is printed to any number of digits (-3.4e38, -3.40282e+38),
    /// so all that lies beyond this share of such a mark is no data.
    /// </summary>
    private const double NearShare = 0.99;

    private readonly double[] _marks;
    private readonly double _scale;
    private readonly double _offset;
    private readonly double _least;
    private readonly double _most;

    /// <param name="noData">The stored numbers that mark missing data. Nulls are passed over.</param>
    /// <param name="scale">The factor.</param>
    /// <param name="offset">Added after scaling.</param>
    /// <param name="least">The least stored number that is data.</param>
    /// <param name="most">The greatest stored number that is data.</param>
    public Packing(
        IEnumerable<double?> noData,
        double scale = 1,
        double offset = 0,
        double least = double.NegativeInfinity,
        double most = double.PositiveInfinity
    )
    {
        var declared = noData.OfType<double>().Where(mark => !double.IsNaN(mark));
        _marks = [.. declared.SelectMany(InBothPrecisions).Distinct()];
        _least = _marks.Where(mark => mark <= -Huge).Select(JustShortOf).Append(least).Max();
        _most = _marks.Where(mark => mark >= Huge).Select(JustShortOf).Append(most).Min();
        _scale = scale;
        _offset = offset;
    }

    public void Unpack(Span<double> values)
    {
        var least = new Vector<double>(_least);
        var most = new Vector<double>(_most);
        var offset = new Vector<double>(_offset);
        int i = 0;
        for (; i <= values.Length - Vector<double>.Count; i += Vector<double>.Count)
        {
            var stored = new Vector<double>(values[i..]);
            var isData = Vector.GreaterThanOrEqual(stored, least) & Vector.LessThanOrEqual(stored, most);
            foreach (double mark in _marks)
                isData = Vector.AndNot(isData, Vector.Equals(stored, new Vector<double>(mark)));
            var unpacked = (stored * _scale) + offset;
            Vector.ConditionalSelect(isData, unpacked, Vector<double>.Zero).CopyTo(values[i..]);
        }

        for (; i < values.Length; i++)
            values[i] = IsData(values[i]) ? (values[i] * _scale) + _offset : 0;
    }

    /// <summary>A mark may be declared in double precision and stored in single.</summary>
    private static double[] InBothPrecisions(double mark) => [mark, (float)mark];

    private static double JustShortOf(double hugeMark) =>
        Math.Clamp(hugeMark, double.MinValue, double.MaxValue) * NearShare;

    private bool IsData(double stored) => stored >= _least && stored <= _most && !_marks.Contains(stored);
}
