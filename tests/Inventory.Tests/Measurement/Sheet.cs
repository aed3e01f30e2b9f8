using System.Globalization;
using System.Text.RegularExpressions;

namespace Inventory.Tests.Measurement;

/// <summary>Measurement tables for tests: the examples, changed or not, and short ones written in place.</summary>
internal static class Sheet
{
    public static string Example(string name) => File.ReadAllText(Repository.Path($"data/measurements/{name}.csv"));

    /// <summary>One test of coal, from rows of quantity, species, value, unit, sd, reading, basis and at.</summary>
    public static string Of(params string[] rows) =>
        "fuel,test,quantity,species,value,unit,sd,reading,basis,at\n"
        + string.Concat(rows.Select(row => $"coal,t,{row}{new string(',', 7 - row.Count(c => c == ','))}\n"));

    public static string Changing(this string table, string old, string text)
    {
        Assert.Contains(old, table);
        return table.Replace(old, text, StringComparison.Ordinal);
    }

    public static Measurements Derive(string method, string table)
    {
        using var project = new Project().With("m.csv", table);
        return Measurements.Derive(method, project.Path("m.csv"));
    }

    public static Outcome Run(string method, string table)
    {
        using var project = new Project().With("m.csv", table);
        return Project.Run("derive", method, project.Path("m.csv"));
    }

    public static List<FactorRow> Rows(this Measurements derived, string pollutant, string unit = "g/kg") =>
        [.. derived.Factors.Where(f => f.Pollutant == pollutant && f.Unit == unit)];

    /// <summary>The first test's.</summary>
    public static FactorRow Row(this Measurements derived, string pollutant, string unit = "g/kg") =>
        derived.Rows(pollutant, unit)[0];

    /// <summary>The number that stands for # in the row's note.</summary>
    public static double Noted(this FactorRow row, string words) =>
        double.Parse(
            Regex
                .Match(row.Note, Regex.Escape(words).Replace(@"\#", "([0-9.]+)", StringComparison.Ordinal))
                .Groups[1]
                .Value,
            CultureInfo.InvariantCulture
        );
}
