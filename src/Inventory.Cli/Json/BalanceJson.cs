using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class BalanceJson
{
    public static JsonArray BySector(IEnumerable<BalanceLine> balance) => Nodes.List(balance, OfLine);

    public static JsonArray Gaps(IEnumerable<EstimateGap> gaps) =>
        Nodes.List(gaps, gap => new JsonObject { ["sector"] = gap.Sector, ["pollutant"] = gap.Pollutant });

    /// <summary>The masses of a pollutant that has no estimate are null.</summary>
    public static JsonArray ByPollutant(
        IEnumerable<string> pollutants,
        IEnumerable<BalanceLine> balance,
        IEnumerable<EstimateGap> gaps
    )
    {
        var byPollutant = balance.ToLookup(line => line.Pollutant);
        var withGap = gaps.Select(gap => gap.Pollutant).ToHashSet();
        return Nodes.List(pollutants, name => OfPollutant(name, byPollutant[name], withGap.Contains(name)));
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

    private static JsonObject OfPollutant(string pollutant, IEnumerable<BalanceLine> sectors, bool hasGap)
    {
        double? Sum(Func<BalanceLine, double> kg) => sectors.Any() ? sectors.Sum(kg) : null;

        return new()
        {
            ["pollutant"] = pollutant,
            ["total_kg"] = Sum(line => line.TotalKg),
            ["gridded_kg"] = Sum(line => line.GriddedKg),
            ["outside_kg"] = Sum(line => line.OutsideKg),
            ["partial"] = hasGap && sectors.Any(),
        };
    }
}
