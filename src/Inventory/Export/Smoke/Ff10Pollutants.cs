using Inventory.Chemistry;
using Inventory.Ledger;
using Inventory.Quantities;

namespace Inventory.Export.Smoke;

/// <summary>The pollutants that every SMOKE inventory table has, and why the others are left out.</summary>
internal static class Ff10Pollutants
{
    /// <summary>SMOKE's, by our names.</summary>
    public static IReadOnlyDictionary<string, string> Codes { get; } =
        new Dictionary<string, string>
        {
            ["CO"] = "CO",
            ["NOx"] = "NOX",
            ["VOC"] = "VOC",
            ["NMVOC"] = "VOC",
            ["NH3"] = "NH3",
            ["SO2"] = "SO2",
            ["PM10"] = "PM10",
            ["PM2.5"] = "PM2_5",
        };

    /// <summary>Null if this pollutant of this source goes into the files.</summary>
    public static Leftover? LeftOut(LedgerEntry entry, Pollutant pollutant)
    {
        if (entry.Source.Activity.Given is not null)
            return new(pollutant, "a gridded inventory has no region to be listed under.", IsCounted: false);

        if (TotalThatHolds(pollutant, entry) is { } total && Emits(entry, total))
        {
            string reason = $"it is counted within {total}, which SMOKE speciates by its own profiles.";
            return new(pollutant, reason, IsCounted: true);
        }

        if (Codes.ContainsKey(pollutant.Name))
            return null;

        return new(pollutant, "it is not among the pollutants that every SMOKE inventory table has.", IsCounted: false);
    }

    private static string? TotalThatHolds(Pollutant pollutant, LedgerEntry entry) =>
        pollutant switch
        {
            { Name: "NMVOC" } => "VOC",
            { Name: "NO" or "NO2" } => "NOx",
            { Group: "organic" } => Emits(entry, "VOC") ? "VOC" : "NMVOC",
            { Phase: "particle", Group: not "bulk" } => "PM2.5",
            _ => null,
        };

    private static bool Emits(LedgerEntry entry, string pollutant) =>
        Array.Exists(entry.Rates, rate => rate.Pollutant.Name == pollutant && rate.Value.IsNumber);
}
