using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class BalanceJson
{
    public static JsonArray BySector(IEnumerable<BalanceLine> balance) => Nodes.List(balance, OfLine);

    /// <summary>The masses of a pollutant that has no estimate are null.</summary>
    public static JsonArray ByPollutant(IEnumerable<string> pollutants, IEnumerable<BalanceLine> balance)
    {
        var byPollutant = balance.ToLookup(line => line.Pollutant);
        return Nodes.List(pollutants, pollutant => OfPollutant(pollutant, byPollutant[pollutant]));
    }

    private static JsonObject OfLine(BalanceLine line) =>
        new()
        {
            ["sector"] = line.Sector,
            ["pollutant"] = line.Pollutant,
            ["total_kg"] = line.TotalKg,
            ["gridded_kg"] = line.GriddedKg,
            ["outside_kg"] = line.OutsideKg,
        };

    private static JsonObject OfPollutant(string pollutant, IEnumerable<BalanceLine> sectors)
    {
        double? Sum(Func<BalanceLine, double> kg) => sectors.Any() ? sectors.Sum(kg) : null;

        return new()
        {
            ["pollutant"] = pollutant,
            ["total_kg"] = Sum(line => line.TotalKg),
            ["gridded_kg"] = Sum(line => line.GriddedKg),
            ["outside_kg"] = Sum(line => line.OutsideKg),
        };
    }
}
