using System.Runtime.CompilerServices;
using Inventory.Gridding;

namespace Inventory.Uncertainty;

/// <summary>The kg of each sector and pollutant in each draw, for a region or for the nation.</summary>
/// <param name="sectors">Their number. The first stands for all the others together.</param>
/// <param name="pollutants">Their number.</param>
/// <param name="paddedDraws">A whole number of batches.</param>
internal sealed class TotalDraws(int sectors, int pollutants, int paddedDraws)
{
    private const int AllSectors = 0;

    private readonly double[][] _kg =
    [
        .. Enumerable.Range(0, sectors * pollutants).Select(_ => new double[paddedDraws]),
    ];

    public double[] Of(int sector, int pollutant) => _kg[(sector * pollutants) + pollutant];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Clear(DrawBatch batch)
    {
        foreach (double[] kg in _kg)
            batch.PartOf(kg).Clear();
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(UncertainEntry entry, int sector, DrawBatch batch)
    {
        var amounts = batch.ValuesOf(entry.Amount);
        for (int p = 0; p < pollutants; p++)
        {
            var rates = batch.ValuesOf(entry.Rates[p]);
            Sampler.AddEmission(entry.CentralKg(p), amounts, rates, batch.PartOf(Of(sector, p)));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(TotalDraws other, DrawBatch batch)
    {
        for (int i = 0; i < _kg.Length; i++)
            Kernel.MultiplyAdd(batch.PartOf(other._kg[i]), 1, batch.PartOf(_kg[i]));
    }

    /// <summary>Adds each sector to the one that stands for all.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void SumSectors(DrawBatch batch)
    {
        for (int sector = sectors - 1; sector > AllSectors; sector--)
        {
            for (int p = 0; p < pollutants; p++)
                Kernel.MultiplyAdd(batch.PartOf(Of(sector, p)), 1, batch.PartOf(Of(AllSectors, p)));
        }
    }
}
