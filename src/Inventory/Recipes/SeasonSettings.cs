using System.Globalization;

namespace Inventory.Recipes;

/// <summary>A share of some sectors' emissions that follows dates, or the cold.</summary>
/// <param name="Sectors">That it applies to.</param>
/// <param name="Regions">Regions or groups; empty for all.</param>
/// <param name="Share">Of the year's total.</param>
/// <param name="Dates">Its first and last day; null if it follows temperatures.</param>
/// <param name="Temperatures">A table of daily means.</param>
/// <param name="Base">The temperature below which there is heating, in °C.</param>
/// <param name="Origin">Of the entry.</param>
internal sealed record SeasonSettings(
    List<string> Sectors,
    List<string> Regions,
    double Share,
    SeasonDates? Dates,
    TableSpec? Temperatures,
    double Base,
    Origin Origin
)
{
    private const double UsualBaseCelsius = 18;

    /// <summary>Days are read in a year that has 29 February.</summary>
    private const string LeapYear = "2000";

    public static SeasonSettings Read(Section section)
    {
        section.Require("sectors");
        bool followsCold = section.Has("temperatures");
        if (!followsCold)
            section.Require("from", "to");

        var season = new SeasonSettings(
            Sectors: section.Texts("sectors"),
            Regions: section.Texts("regions"),
            Share: section.Number("share", fallback: 1),
            Dates: followsCold ? null : new SeasonDates(ReadDay(section, "from"), ReadDay(section, "to")),
            Temperatures: TableSpec.ReadOne(section, "temperatures"),
            Base: followsCold ? section.Number("base", fallback: UsualBaseCelsius) : 0,
            Origin: section.Origin
        );

        if (season.Share is < 0 or > 1)
            section.Error("share", "A season's share must be from 0 to 1.");
        return season;
    }

    private static MonthDay ReadDay(Section section, string key)
    {
        string? text = section.Text(key);
        var culture = CultureInfo.InvariantCulture;
        bool isDay = DateOnly.TryParseExact(
            $"{LeapYear}-{text}",
            "yyyy-M-d",
            culture,
            DateTimeStyles.None,
            out var day
        );
        if (text is not null && !isDay)
            section.Error(key, $"`{key}` must be a month and a day, as in \"11-15\" for 15 November.");
        return MonthDay.Of(day);
    }
}
