using System.Runtime.InteropServices;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>
/// IPCC Approach 1: errors to first order. For independent inputs this is √(Ua² + Uf²) for a product and
/// √Σ(U·E)² / ΣE for a sum. The effects of one input on many sources are added before they are squared.
/// </summary>
internal static class Propagation
{
    /// <summary>Half the 95% interval, in percent of the central value.</summary>
    public static double Percent(IEnumerable<UncertainEntry> entries, int pollutant, double centralKg) =>
        centralKg == 0 ? 0 : Percent(Variance(KgPerSd(entries, pollutant)), centralKg);

    /// <inheritdoc cref="Percent(IEnumerable{UncertainEntry}, int, double)"/>
    public static double Percent(double variance, double centralKg) =>
        100 * Variate.Z95 * Math.Sqrt(variance) / centralKg;

    /// <summary>For each pollutant, the largest first.</summary>
    public static List<Driver> Drivers(UncertainLedger ledger)
    {
        var drivers = new List<Driver>();
        foreach (var (p, pollutant) in ledger.Central.Pollutants.Index())
        {
            var effects = KgPerSd(ledger.Entries, p);
            double variance = Variance(effects);
            var ofPollutant = effects.Select(effect => new Driver(
                pollutant.Name,
                effect.Input.Label,
                100 * effect.Kg * effect.Kg / variance
            ));
            drivers.AddRange(ofPollutant.OrderByDescending(driver => driver.Percent));
        }
        return drivers;
    }

    /// <summary>The entries of a sector, or with a blank name all.</summary>
    public static IEnumerable<UncertainEntry> Within(this IEnumerable<UncertainEntry> entries, Name sector) =>
        entries.Where(entry => sector.IsNone || entry.Sector == sector);

    /// <summary>
    /// What one sd of each input adds to the sum of these entries. One whose effects cancel, as those of an included
    /// point do, is left out.
    /// </summary>
    public static List<MassEffect> KgPerSd(IEnumerable<UncertainEntry> entries, int pollutant)
    {
        var sums = new Dictionary<RandomInput, Sum>();
        foreach (var entry in entries)
        {
            double centralKg = entry.CentralKg(pollutant);
            Add(entry.Amount, centralKg);
            Add(entry.Rates[pollutant], centralKg);
        }
        return [.. sums.Where(sum => !sum.Value.Cancels).Select(sum => new MassEffect(sum.Key, sum.Value.Net))];

        void Add(UncertainRatio? ratio, double centralKg)
        {
            foreach (var (input, change) in ratio?.Effects ?? [])
            {
                ref var sum = ref CollectionsMarshal.GetValueRefOrAddDefault(sums, input, out _);
                sum = sum.Plus(centralKg * change);
            }
        }
    }

    public static double Variance(IEnumerable<MassEffect> effects) => effects.Sum(effect => effect.Kg * effect.Kg);

    /// <summary>Kilograms added up with their signs, and without.</summary>
    private readonly record struct Sum(double Net, double Gross)
    {
        private const double Rounding = 1e-12;

        public bool Cancels => Math.Abs(Net) <= Rounding * Gross;

        public Sum Plus(double kg) => new(Net + kg, Gross + Math.Abs(kg));
    }
}
