using Inventory.Factors;
using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Chemistry;

/// <summary>What the sources that have the same species for each unit of their amount have in common.</summary>
/// <param name="Rates">The array that such sources share; null for a gridded inventory.</param>
/// <param name="Scope">The region, if species vary by region; for a gridded inventory, its sector.</param>
/// <param name="Given">The pollutant of a gridded inventory.</param>
internal readonly record struct SpeciationKey(Rate[]? Rates, Name Scope, Pollutant? Given)
{
    public static SpeciationKey Of(LedgerEntry entry, bool byRegion)
    {
        var key = entry.Source.Key;
        if (entry.Source.Activity.Given is { } given)
            return OfGridded(key.Sector, given.Pollutant);

        return new SpeciationKey(entry.Rates, byRegion ? key.Region : Name.None, Given: null);
    }

    public static SpeciationKey OfGridded(Name sector, Pollutant pollutant) => new(Rates: null, sector, pollutant);
}
