using System.Text.Json.Nodes;

namespace Inventory.Cli.Json;

internal static class ExplainJson
{
    public static JsonObject Of(Explanation explanation) =>
        new()
        {
            ["pollutant"] = explanation.Pollutant,
            ["emission_kg"] = explanation.Kg,
            ["cell"] = explanation.Cell is { } cell ? OfCell(cell) : null,
            ["chains"] = Nodes.List(explanation.Chains, OfChain),
            ["partial"] = explanation.IsPartial,
        };

    private static JsonObject OfCell(ExplainedCell cell) =>
        new()
        {
            ["col"] = cell.Column,
            ["row"] = cell.Row,
            ["lon"] = cell.Lon,
            ["lat"] = cell.Lat,
            ["block"] = cell.Block,
        };

    private static JsonObject OfChain(Chain chain) =>
        new()
        {
            ["region"] = chain.Region,
            ["sector"] = chain.Sector,
            ["fuel"] = chain.Fuel,
            ["technology"] = chain.Technology,
            ["emission_kg"] = chain.Kg,
            ["whole_kg"] = chain.SourceKg,
            ["notation"] = chain.Notation,
            ["proxies"] = Nodes.List(chain.Proxies, OfProxy),
            ["links"] = Nodes.List(chain.Links, OfLink),
            ["id"] = chain.Id,
        };

    private static JsonObject OfProxy(ProxyPart proxy) =>
        new()
        {
            ["proxy"] = proxy.Proxy,
            ["blend_share"] = proxy.BlendShare,
            ["cell_share"] = proxy.CellShare,
        };

    private static JsonObject OfLink(Link link)
    {
        var json = new JsonObject
        {
            ["kind"] = link.Kind,
            ["text"] = link.Text,
            ["multiplier"] = link.Multiplier,
            ["source"] = link.Citation,
        };
        json.AddFileAndLine(link.Origin);
        return json;
    }
}
