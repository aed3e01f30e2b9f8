using System.Globalization;
using Inventory.Diagnostics;
using Inventory.Quantities;

namespace Inventory.Tables;

/// <summary>Columns, and groups of columns, that several kinds of table share.</summary>
internal static class RowFields
{
    public static readonly string[] KeyColumns = ["region", "year", "sector", "fuel", "technology"];

    public static readonly string[] SpreadColumns = ["sd", "low", "high", "distribution"];

    /// <summary>Those that hold no figures, and so say nothing of the decimal mark.</summary>
    public static readonly string[] TextColumns =
    [
        .. KeyColumns,
        "to_fuel",
        "to_technology",
        "pollutant",
        "unit",
        "date",
        "id",
        "sample",
        "method",
        "source",
        "note",
    ];

    private static readonly string[] DateFormats = ["yyyy-M-d", "yyyy/M/d", "yyyy.M.d", "yyyyMMdd", "yyyy年M月d日"];

    /// <summary>0 if blank or wrong.</summary>
    public static int Year(this Row row, string column)
    {
        string text = row.Text(column);
        string? digits = text is ['1' or '2', _, _, _] && text.All(char.IsAsciiDigit) ? text : Headings.Year(text);
        if (digits is not null)
            return int.Parse(digits, CultureInfo.InvariantCulture);

        if (text.Length > 0)
            row.Error(
                column,
                $"{Wording.Quote(text)} is not a year. Write one calendar year with four digits and no separator."
            );
        return 0;
    }

    /// <summary>Year first, since 01/02/2014 is two different days in two countries.</summary>
    public static DateOnly? Date(this Row row, string column)
    {
        string text = row.Needed(column);
        string day = Folding.Plain(text).Split(' ', 'T')[0];
        if (DateOnly.TryParseExact(day, DateFormats, CultureInfo.InvariantCulture, DateTimeStyles.None, out var date))
            return date;

        if (text.Length > 0)
            row.Error(column, $"{Wording.Quote(text)} is not a date with the year first. Write it as in 2014-01-31.");
        return null;
    }

    /// <summary>Null if blank.</summary>
    public static bool? Flag(this Row row, string column)
    {
        string text = row.Text(column);
        bool? flag = Folding.Id(text) switch
        {
            "yes" or "y" or "true" or "1" => true,
            "no" or "n" or "false" or "0" => false,
            _ => null,
        };
        if (flag is null && text.Length > 0)
        {
            row.Error(
                column,
                $"{Wording.Quote(text)} is neither yes nor no. "
                    + "If this column means something else, list it in `ignore`."
            );
        }
        return flag;
    }

    /// <summary>Null if the row has no position, or a wrong one.</summary>
    public static LonLat? Position(this Row row, bool needed)
    {
        if (!needed && row.Text("lon").Length == 0 && row.Text("lat").Length == 0)
            return null;

        double? east = row.NeededNumber("lon", signed: true);
        double? north = row.NeededNumber("lat", signed: true);
        if (east is not { } lon || north is not { } lat)
            return null;

        var position = new LonLat(lon, lat);
        if (position.IsOnEarth)
            return position;

        string hint = new LonLat(lat, lon).IsOnEarth
            ? "Are lon and lat swapped?"
            : "Give degrees, not projected coordinates.";
        row.Error("lat", $"{position} is not a place on Earth. {hint}");
        return null;
    }
}
