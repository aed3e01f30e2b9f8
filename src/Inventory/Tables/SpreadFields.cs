using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>Reads the stated uncertainty of a row's value.</summary>
internal static class SpreadFields
{
    /// <summary>Null if the row states none.</summary>
    public static Spread? Spread(this Row row, Figure value)
    {
        double? sd = row.IsRelative("sd") ? value.Value * row.Number("sd") : row.Number("sd");
        double? low = End(row, "low", value.Value, side: -1);
        double? high = End(row, "high", value.Value, side: 1);
        CheckInterval(row, value, low, high);

        var distribution = DistributionOf(row);
        if (low is not null && high is not null)
            return new Spread(sd, low, high, distribution);

        return sd is null ? null : new Spread(sd, Distribution: distribution);
    }

    /// <summary>An end of the interval. In %, it is how far the interval reaches on that side of the value.</summary>
    private static double? End(Row row, string column, double value, int side)
    {
        if (!row.IsRelative(column))
            return row.Number(column);
        if (row.Number(column, signed: side < 0) is not { } reach)
            return null;

        return value * Math.Max(0, 1 + (side * Math.Abs(reach)));
    }

    private static void CheckInterval(Row row, Figure value, double? low, double? high)
    {
        if (low.HasValue != high.HasValue)
        {
            string missing = low.HasValue ? "high" : "low";
            row.Error(missing, "A 95% interval needs both low and high. Give the other end, or remove this one.");
        }
        else if (value.IsNumber && (low > value.Value || high < value.Value))
        {
            row.Error(
                "low",
                $"The interval from {row.Text("low")} to {row.Text("high")} does not hold the value. "
                    + "Give low and high in the value's own unit."
            );
        }
    }

    private static Distribution DistributionOf(Row row)
    {
        string text = row.Text("distribution");
        if (text.Length == 0)
            return Distribution.Lognormal;

        // Enum.TryParse would take a number for a name.
        if (char.IsLetter(text[0]) && Enum.TryParse(Folding.Compact(text), ignoreCase: true, out Distribution named))
            return named;

        var known = Enum.GetNames<Distribution>().Select(name => name.ToLowerInvariant());
        row.Error("distribution", $"{Wording.Quote(text)} is not a known distribution. {Wording.Suggest(text, known)}");
        return Distribution.Lognormal;
    }
}
