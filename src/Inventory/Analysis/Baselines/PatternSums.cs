using System.Runtime.CompilerServices;

namespace Inventory.Analysis.Baselines;

/// <summary>
/// Adds the cells of one map up into its pattern.
/// Kilograms are binned by each byte of the hash, so that sixteen signed sums cost two additions a cell.
/// </summary>
internal sealed class PatternSums
{
    private const int ShareDecimals = 10;
    private const int CentreDecimals = 6;

    private readonly double[] _kgByLowByte = new double[256];
    private readonly double[] _kgByHighByte = new double[256];
    private readonly double[] _kgByBlock = new double[MapPattern.BlockCount];

    /// <summary>Σ kg × column.</summary>
    private double _columnMoment;

    /// <summary>Σ kg × row.</summary>
    private double _rowMoment;

    /// <summary>
    /// The long sums are taken a tile at a time, which keeps their rounding far below the digits that are stored.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(List<PatternCell> cells, ReadOnlySpan<double> kg)
    {
        Span<double> kgByBlock = stackalloc double[MapPattern.BlockCount];
        double columnMoment = 0;
        double rowMoment = 0;
        for (int i = 0; i < kg.Length; i++)
        {
            var cell = cells[i];
            _kgByLowByte[cell.Hash & 0xFF] += kg[i];
            _kgByHighByte[cell.Hash >> 8] += kg[i];
            kgByBlock[cell.Block] += kg[i];
            columnMoment += kg[i] * cell.Column;
            rowMoment += kg[i] * cell.Row;
        }

        for (int block = 0; block < kgByBlock.Length; block++)
            _kgByBlock[block] += kgByBlock[block];
        _columnMoment += columnMoment;
        _rowMoment += rowMoment;
    }

    /// <summary>Null if there is no mass, on the grid or beyond it.</summary>
    public MapPattern? ToPattern(MapKey key, double outsideKg)
    {
        double insideKg = _kgByBlock.Sum();
        double totalKg = insideKg + outsideKg;
        if (totalKg is not > 0)
            return null;

        double Share(double kg) => Rounding.ToDecimals(kg / totalKg, ShareDecimals);
        double Centre(double moment) => insideKg > 0 ? Math.Round(moment / insideKg, CentreDecimals) : 0;

        return new MapPattern(
            key,
            Share(outsideKg),
            [Centre(_columnMoment), Centre(_rowMoment)],
            Array.ConvertAll(_kgByBlock, Share),
            [.. Enumerable.Range(0, MapPattern.SignedCount).Select(bit => Share(SignedKg(bit)))]
        );
    }

    /// <summary>The kg of the cells whose hash lacks this bit, less that of those whose hash has it.</summary>
    private double SignedKg(int bit)
    {
        double[] kgByByte = bit < 8 ? _kgByLowByte : _kgByHighByte;
        int mask = 1 << (bit % 8);
        return kgByByte.Select((kg, hashByte) => (hashByte & mask) == 0 ? kg : -kg).Sum();
    }
}
