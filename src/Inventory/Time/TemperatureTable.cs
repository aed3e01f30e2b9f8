using Inventory.Accounting;
using Inventory.Recipes;
using Inventory.Tables;

namespace Inventory.Time;

/// <summary>Reads daily mean temperatures, in °C.</summary>
internal static class TemperatureTable
{
    /// <summary>No daily mean lies further from 0 °C.</summary>
    private const double MostDegrees = 70;

    private static readonly TableKind Layout = new("temperatures", ["date", "temperature"], ["region"]);

    /// <summary>For each day of one year. Rows of other years are passed over.</summary>
    public static List<ProfileSeries> Read(TableSpec spec, int year, TableReader tables, KeyReader keys)
    {
        var means = new List<SeriesValue>();
        foreach (var row in tables.Read(spec, Layout))
        {
            var date = row.Date("date");
            double celsius = ReadCelsius(row);
            if (date is { } day && day.Year == year)
                means.Add(new SeriesValue(keys.Pattern(row), row.Origin, day.DayOfYear - 1, celsius, row.Id));
            else
                row.Id.Claim(RowUse.OtherYears);
        }

        var first = new DateOnly(year, 1, 1);
        int days = first.AddYears(1).DayNumber - first.DayNumber;
        string DateAt(int position) => $"{first.AddDays(position):O}";

        var byRegion = means.GroupBy(mean => mean.Pattern);
        return [.. byRegion.Select(series => ProfileSeries.Of([.. series], days, DateAt, tables.Problems))];
    }

    private static double ReadCelsius(Row row)
    {
        double celsius = row.NeededNumber("temperature", signed: true) ?? 0;
        if (Math.Abs(celsius) > MostDegrees)
        {
            row.Error(
                "temperature",
                "This is no daily mean in °C. Convert kelvins or degrees Fahrenheit, and fill in missing days."
            );
        }
        return celsius;
    }
}
