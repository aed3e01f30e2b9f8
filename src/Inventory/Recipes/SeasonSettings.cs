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
    ((int Month, int Day) From, (int Month, int Day) To)? Dates,
    TableSpec? Temperatures,
    double Base,
    Origin Origin
)
{
    public static SeasonSettings Read(Section s)
    {
        s.Require("sectors");
        bool cold = s.Has("temperatures");
        if (!cold)
            s.Require("from", "to");
        var season = new SeasonSettings(
            s.Texts("sectors"),
            s.Texts("regions"),
            s.Number("share", 1),
            cold ? null : (Day(s, "from"), Day(s, "to")),
            s.Single("temperatures", TableSpec.Read, "file"),
            cold ? s.Number("base", 18) : 0,
            s.Origin
        );
        if (season.Share is < 0 or > 1)
            s.Error("share", "A season's share must be from 0 to 1.");
        return season;
    }

    private static (int, int) Day(Section s, string key)
    {
        string? text = s.Text(key);
        if (
            !DateOnly.TryParseExact(
                "2000-" + text,
                "yyyy-M-d",
                CultureInfo.InvariantCulture,
                DateTimeStyles.None,
                out var day
            ) && text is not null
        )
            s.Error(key, $"`{key}` must be a month and a day, as in \"11-15\" for 15 November.");
        return (day.Month, day.Day);
    }
}
