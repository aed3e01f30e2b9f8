using Inventory.Keys;
using Inventory.Ledger;
using Inventory.Sources;

namespace Inventory.Analysis.Categories;

/// <summary>A part of a category that is NE or C. Two years with the same gaps can be compared.</summary>
/// <param name="Key">Of the activity, without its year.</param>
/// <param name="Site">The id or the place of a point source whose amount is unknown; otherwise empty.</param>
/// <param name="Share">Of the amount, where only the factor is lacking; otherwise 1.</param>
internal sealed record CategoryGap(Key Key, string Site, double Share)
{
    private const int ShareDigits = 9;

    /// <param name="entries">Those of one category.</param>
    /// <param name="pollutant">Its place in the ledger.</param>
    public static HashSet<CategoryGap> Of(IEnumerable<LedgerEntry> entries, int pollutant)
    {
        var unknown = entries.Where(entry => entry.Source.Amount.HasGap).Select(entry => OfAmount(entry.Source));
        var known = entries.Where(entry => entry.Source.Amount.Value > 0);
        var lacking = known
            .GroupBy(entry => (Key: FuelOf(entry.Source), entry.Source.Measure))
            .Select(same => new CategoryGap(same.Key.Key, Site: "", ShareWithoutFactor(same, pollutant)));
        return [.. unknown, .. lacking.Where(gap => gap.Share > 0)];
    }

    private static CategoryGap OfAmount(Source source)
    {
        var row = source.Activity;
        return new CategoryGap(row.Key with { Year = 0 }, row.Id.Length > 0 ? row.Id : $"{row.Position}", Share: 1);
    }

    private static Key FuelOf(Source source) =>
        source.Activity.Key.Only(KeyColumns.Region | KeyColumns.Sector | KeyColumns.Fuel);

    private static double ShareWithoutFactor(IEnumerable<LedgerEntry> entries, int pollutant)
    {
        double lacking = entries.Where(entry => entry.Kg(pollutant).HasGap).Sum(entry => entry.Source.Amount.Value);
        return Math.Round(lacking / entries.Sum(entry => entry.Source.Amount.Value), ShareDigits);
    }
}
