using System.Globalization;
using Microsoft.VisualBasic.FileIO;
using CsvRow = System.Collections.Generic.Dictionary<string, string>;

namespace Inventory.Tests.Building;

/// <summary>
/// The national totals of the two China examples, in plain decimal arithmetic on their CSV files.
/// It uses none of the engine's code. Kilotonnes times g/kg are tonnes.
/// </summary>
internal static class ChinaArithmetic
{
    private const decimal KgPerTonne = 1000;

    /// <summary>The group of that name in the recipe.</summary>
    private static readonly string[] North =
    [
        .. "BJ TJ HE SX NM LN JL HL SD HA SN GS QH NX XJ".Split(' ').Select(province => "CN-" + province),
    ];

    private static readonly List<CsvRow> Coal = Read("china-2014/coal.csv");
    private static readonly List<CsvRow> Ranks = Read("china-2014/ranks.csv");
    private static readonly List<CsvRow> Stoves = Read("china-2014/stoves.csv");
    private static readonly List<CsvRow> Gases = Read("china-2014/co-pollutants.csv");
    private static readonly List<CsvRow> CalorificValues = Read("china-2014/fuels.csv");
    private static readonly List<CsvRow> Sun2018 = Read("factors/sun2018.csv");

    /// <summary>Σ coal × the rank's share × its factor. Washed coal has no ranks, and Tibet has no figures.</summary>
    public static double CoalKg(string pollutant)
    {
        decimal tonnes = 0;
        foreach (var use in Coal.Where(row => row["value"] != "NE"))
        {
            foreach (var rank in Ranks.Where(row => row["fuel"] == use["fuel"]))
            {
                decimal kilotonnes = Number(use["value"]) * Number(rank["share"]);
                tonnes += kilotonnes * CoalGramsPerKg(use["region"], rank["to_fuel"], pollutant);
            }
        }

        return (double)(tonnes * KgPerTonne);
    }

    /// <summary>Σ harvest × residue for each tonne of it × the share burnt at home × the residue's factor.</summary>
    public static double CropKg(string pollutant)
    {
        var residues = Read("china-crops-2016/residue-ratios.csv").ToDictionary(row => row["fuel"]);
        decimal burntAtHome = Number(Read("china-crops-2016/burned-at-home.csv").Single()["value"]);
        var ownFactorsFirst = Read("china-crops-2016/factors.csv").Concat(Sun2018).ToList();

        decimal tonnes = 0;
        foreach (var harvest in Read("china-crops-2016/yields.csv").Where(row => char.IsDigit(row["value"][0])))
        {
            Assert.Equal("10^4 t", harvest["unit"]);
            var residue = residues[harvest["fuel"]];
            var factor = ownFactorsFirst.First(row => IsFor(row, residue["to_fuel"], pollutant));
            decimal kilotonnes = 10 * Number(harvest["value"]) * Number(residue["value"]) * burntAtHome;
            tonnes += kilotonnes * Number(factor["value"]);
        }

        return (double)(tonnes * KgPerTonne);
    }

    private static decimal CoalGramsPerKg(string region, string fuel, string pollutant) =>
        pollutant switch
        {
            "OC" or "EC" => MeanOverStoves(region, fuel, pollutant),
            "PM2.5" => MeanOverStoves(region, fuel, "EC") + (1.4m * MeanOverStoves(region, fuel, "OC")),
            _ => GasGramsPerKg(fuel, pollutant),
        };

    /// <summary>The north's own rows go before the general ones.</summary>
    private static decimal MeanOverStoves(string region, string fuel, string pollutant)
    {
        var byGroup = Stoves.Where(row => row["fuel"] == fuel).ToLookup(row => row["region"]);
        var stoves = North.Contains(region) && byGroup.Contains("north") ? byGroup["north"] : byGroup[""];

        decimal weighted = stoves.Sum(row =>
            Number(row["share"]) * MeanOfSamples(fuel, row["to_technology"], pollutant)
        );
        return weighted / stoves.Sum(row => Number(row["share"]));
    }

    private static decimal MeanOfSamples(string fuel, string stove, string pollutant) =>
        Sun2018
            .Where(row => IsFor(row, fuel, pollutant) && row["technology"] == stove)
            .Average(row => Number(row["value"]));

    private static decimal GasGramsPerKg(string fuel, string pollutant)
    {
        var factor = Gases.Single(row => IsFor(row, fuel, pollutant));
        decimal gigajoulesPerKg = Number(CalorificValues.Single(row => row["fuel"] == fuel)["value"]) / 1000;
        return factor["unit"] switch
        {
            "g/kg" => Number(factor["value"]),
            "g/GJ" or "kg/TJ" => Number(factor["value"]) * gigajoulesPerKg,
            _ => throw new InvalidDataException($"No arithmetic for {factor["unit"]}."),
        };
    }

    private static bool IsFor(CsvRow factor, string fuel, string pollutant) =>
        factor["fuel"] == fuel && factor["pollutant"] == pollutant;

    private static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);

    private static List<CsvRow> Read(string table)
    {
        using var csv = new TextFieldParser(Repository.Path("data/" + table)) { Delimiters = [","] };
        string[] headings = csv.ReadFields() ?? [];
        var rows = new List<CsvRow>();
        while (csv.ReadFields() is { } cells)
            rows.Add(headings.Zip(cells).ToDictionary());

        return rows;
    }
}
