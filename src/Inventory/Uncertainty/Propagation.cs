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
    public static double Percent(IEnumerable<UncertainEntry> entries, int pollutant, double centralKg)
    {
        if (centralKg == 0)
            return 0;

        double sd = Math.Sqrt(Variance(KgPerSd(entries, pollutant)));
        return 100 * Variate.Z95 * sd / centralKg;
    }

    /// <summary>For each pollutant, the largest first.</summary>
    public static List<Driver> Drivers(UncertainLedger ledger)
    {
        var drivers = new List<Driver>();
        foreach (var (p, pollutant) in ledger.Central.Pollutants.Index())
        {
            var kgPerSd = KgPerSd(ledger.Entries, p);
            double variance = Variance(kgPerSd);
            var ofPollutant = kgPerSd
                .Where(kg => kg.Value != 0)
                .Select(kg => new Driver(pollutant.Name, kg.Key, 100 * kg.Value * kg.Value / variance));
            drivers.AddRange(ofPollutant.OrderByDescending(driver => driver.Percent));
        }
        return drivers;
    }

    /// <summary>The entries of a sector, or with a blank name all.</summary>
    public static IEnumerable<UncertainEntry> Within(this IEnumerable<UncertainEntry> entries, Name sector) =>
        entries.Where(entry => sector.IsNone || entry.Sector == sector);

    /// <summary>The kg that one sd of each input adds to the sum of these entries.</summary>
    private static Dictionary<UncertainInput, double> KgPerSd(IEnumerable<UncertainEntry> entries, int pollutant)
    {
        var kg = new Dictionary<UncertainInput, double>();
        foreach (var entry in entries)
        {
            double centralKg = entry.CentralKg(pollutant);
            Add(entry.Amount, centralKg);
            Add(entry.Rates[pollutant], centralKg);
        }
        return kg;

        void Add(UncertainRatio? ratio, double centralKg)
        {
            foreach (var (input, change) in ratio?.Effects ?? [])
                CollectionsMarshal.GetValueRefOrAddDefault(kg, input, out _) += centralKg * change;
        }
    }

    private static double Variance(Dictionary<UncertainInput, double> kgPerSd) => kgPerSd.Values.Sum(kg => kg * kg);
}
