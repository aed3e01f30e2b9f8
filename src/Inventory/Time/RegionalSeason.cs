using Inventory.Diagnostics;
using Inventory.Quantities;
using Inventory.Recipes;

namespace Inventory.Time;

/// <summary>A season of the recipe in one region.</summary>
/// <param name="Rule">The season.</param>
/// <param name="Temperatures">The region's; null if the season has none for it.</param>
internal sealed record RegionalSeason(SeasonRule Rule, ProfileSeries? Temperatures)
{
    public SeasonSettings Settings => Rule.Settings;

    /// <summary>Null if it lacks the temperatures that it should follow.</summary>
    public Season? In(int year)
    {
        if (Settings.Dates is { } dates)
            return Season.Between(Settings.Share, dates);

        return Temperatures is null
            ? null
            : Season.DegreeDays(Settings.Share, year, Temperatures.Values, Settings.Base);
    }

    public void CheckTemperatures(Name region, int year, ProblemList problems)
    {
        if (Rule.Temperatures is null || Temperatures is not null)
            return;

        problems.Error(
            Settings.Origin,
            $"{Settings.Temperatures?.File} has no temperatures of {year} for {region}. "
                + "Add them, or limit the season with `regions`."
        );
    }
}
