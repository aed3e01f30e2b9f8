using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>Groups of columns that several kinds of table share.</summary>
internal static class RowFields
{
    public static readonly string[] KeyColumns = ["region", "year", "sector", "fuel", "technology"];
    public static readonly string[] SpreadColumns = ["sd", "low", "high", "distribution"];
    public static readonly string[] TextColumns =
    [
        .. KeyColumns,
        "to_fuel",
        "to_technology",
        "pollutant",
        "unit",
        "date",
        "sample",
        "method",
        "source",
        "note",
    ];

    /// <summary>An sd in % is relative to the value, and so are a low and a high in %: they are how far the interval reaches on each side.</summary>
    public static Spread? Spread(this Row row, Figure value)
    {
        double? Read(string column, int side) =>
            !row.IsRelative(column) ? row.Number(column)
            : row.Number(column, signed: side < 0) is { } share
                ? value.Value * (side == 0 ? share : Math.Max(0, 1 + (side * Math.Abs(share))))
            : null;
        var (sd, low, high) = (Read("sd", 0), Read("low", -1), Read("high", 1));
        if (low.HasValue != high.HasValue)
            row.Error(
                low.HasValue ? "high" : "low",
                "A 95% interval needs both low and high. Give the other end, or remove this one."
            );
        else if (value.IsNumber && (low > value.Value || high < value.Value))
            row.Error(
                "low",
                $"The interval from {row.Text("low")} to {row.Text("high")} does not hold the value. Give low and high in the value's own unit."
            );

        string text = row.Text("distribution");
        var distribution = Distribution.Lognormal;
        if (
            text.Length > 0
            && !(char.IsLetter(text[0]) && Enum.TryParse(Folding.Compact(text), ignoreCase: true, out distribution))
        )
            row.Error(
                "distribution",
                $"{Wording.Quote(text)} is not a known distribution. {Wording.Suggest(text, Enum.GetNames<Distribution>().Select(n => n.ToLowerInvariant()))}"
            );
        return sd is null && (low is null || high is null)
            ? null
            : new Spread(sd, high is null ? null : low, low is null ? null : high, distribution);
    }

    /// <summary>Null if blank.</summary>
    public static bool? Flag(this Row row, string column)
    {
        bool? flag = Folding.Id(row.Text(column)) switch
        {
            "yes" or "y" or "true" or "1" => true,
            "no" or "n" or "false" or "0" => false,
            _ => null,
        };
        if (flag is null && row.Text(column).Length > 0)
            row.Error(
                column,
                $"{Wording.Quote(row.Text(column))} is neither yes nor no. If this column means something else, list it in `ignore`."
            );
        return flag;
    }

    /// <summary>Null if the row has no position, or a wrong one.</summary>
    public static LonLat? Position(this Row row, bool needed)
    {
        if (!needed && row.Text("lon").Length == 0 && row.Text("lat").Length == 0)
            return null;
        if (
            (row.NeededNumber("lon", signed: true), row.NeededNumber("lat", signed: true))
            is not
            (double lon, double lat)
        )
            return null;
        if (new LonLat(lon, lat) is { IsOnEarth: true } position)
            return position;
        row.Error(
            "lat",
            $"{new LonLat(lon, lat)} is not a place on Earth. "
                + (
                    new LonLat(lat, lon).IsOnEarth
                        ? "Are lon and lat swapped?"
                        : "Give degrees, not projected coordinates."
                )
        );
        return null;
    }
}
