using Inventory.Keys;
using Inventory.Quantities;

namespace Inventory.Ledger;

/// <summary>Finds the emissions that are not plainly estimated, by region, sector and fuel.</summary>
internal static class Completeness
{
    private const KeyColumns Columns = KeyColumns.Region | KeyColumns.Sector | KeyColumns.Fuel;

    public static IEnumerable<CompletenessLine> Of(EmissionLedger ledger)
    {
        foreach (var alike in Stretches(ledger.Entries))
        {
            var key = alike[0].Source.Key;
            for (int p = 0; p < ledger.Pollutants.Count; p++)
            {
                if (StatusOf(alike, p) is { } status)
                    yield return new(
                        key.Region.Text,
                        key.Sector.Text,
                        key.Fuel.Text,
                        ledger.Pollutants[p].Name,
                        status
                    );
            }
        }
    }

    /// <summary>The entries are sorted, so those of one region, sector and fuel stand together.</summary>
    private static IEnumerable<List<LedgerEntry>> Stretches(IEnumerable<LedgerEntry> entries)
    {
        var alike = new List<LedgerEntry>();
        foreach (var entry in entries)
        {
            if (alike.Count > 0 && alike[0].Source.Key.Only(Columns) != entry.Source.Key.Only(Columns))
            {
                yield return alike;
                alike = [];
            }
            alike.Add(entry);
        }

        if (alike.Count > 0)
            yield return alike;
    }

    /// <summary>Null for an emission that is plainly estimated.</summary>
    private static string? StatusOf(List<LedgerEntry> entries, int pollutant)
    {
        var sum = Figure.Key(Notation.NO);
        bool isFilled = false;
        bool isMissing = false;
        foreach (var entry in entries)
        {
            var kg = entry.Kg(pollutant);
            sum += kg;
            isFilled |= kg.IsNumber && entry.Source.Activity.IsFilled;
            isMissing |= kg.Notation == Notation.NE && !IsStatedAsNotEstimated(entry, pollutant);
        }

        if (!sum.IsNumber)
            return isMissing ? "missing" : sum.KeyText;
        if (sum.IsPartial)
            return "partial";

        return isFilled ? "filled" : null;
    }

    /// <summary>Whether a table says NE in so many words, as against having no row.</summary>
    private static bool IsStatedAsNotEstimated(LedgerEntry entry, int pollutant) =>
        entry.Source.Amount.IsNumber
            ? entry.Rates[pollutant].Factor?.Value.Notation == Notation.NE
            : !entry.Source.Activity.IsMissing;
}
