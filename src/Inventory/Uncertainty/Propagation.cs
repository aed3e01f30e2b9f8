using System.Runtime.InteropServices;
using Inventory.Quantities;

namespace Inventory.Uncertainty;

/// <summary>
/// IPCC Approach 1: errors to first order. For independent inputs this is √(Ua² + Uf²) for a product and √Σ(U·E)² / ΣE for a sum.
/// The effects of one input on many sources are added before they are squared.
/// </summary>
internal static class Propagation
{
    /// <summary>The kg that one sd of each input adds to the sum of these entries.</summary>
    public static Dictionary<UncertainInput, double> Effects(IEnumerable<UncertainEntry> entries, int pollutant)
    {
        var kg = new Dictionary<UncertainInput, double>();
        foreach (var (entry, amount, rates) in entries)
        {
            double central = entry.Kg(pollutant).Value;
            foreach (var (input, effect) in (amount?.Effects ?? []).Concat(rates[pollutant]?.Effects ?? []))
                CollectionsMarshal.GetValueRefOrAddDefault(kg, input, out _) += central * effect;
        }
        return kg;
    }

    /// <summary>Half the 95% interval, in percent of the central value.</summary>
    public static double Percent(IEnumerable<UncertainEntry> entries, int pollutant, double centralKg) =>
        centralKg == 0
            ? 0
            : 100 * Variate.Z95 * Math.Sqrt(Effects(entries, pollutant).Values.Sum(kg => kg * kg)) / centralKg;

    public static IEnumerable<UncertainEntry> Within(this IEnumerable<UncertainEntry> entries, Name sector) =>
        entries.Where(e => sector.IsNone || e.Entry.Source.Key.Sector == sector);
}
