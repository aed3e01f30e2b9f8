using Inventory.Recipes;

namespace Inventory.Time;

/// <summary>A share of the year's emissions that follows the local date, such as a heating season.</summary>
/// <param name="Share">Of the year's total.</param>
/// <param name="Weight">The relative rate on a date.</param>
internal sealed record Season(double Share, Func<DateOnly, double> Weight)
{
    public static Season AllYear(double share) => new(share, _ => 1);

    public static Season InMonth(double share, int month) => new(share, date => date.Month == month ? 1 : 0);

    public static Season Between(double share, SeasonDates dates) =>
        new(share, date => dates.Contains(MonthDay.Of(date)) ? 1 : 0);

    /// <summary>
    /// max(0, base − daily mean). A date of another year takes the same day of the year that the temperatures are of.
    /// </summary>
    public static Season DegreeDays(double share, int year, double[] temperatures, double baseTemperature)
    {
        double MeanOn(DateOnly date) => temperatures[MonthDay.Of(date).In(year).DayOfYear - 1];
        return new Season(share, date => Math.Max(0, baseTemperature - MeanOn(date)));
    }
}
