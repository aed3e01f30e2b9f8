using System.Text.Json.Nodes;
using Inventory.Formats.Json;

namespace Inventory.Export;

internal static class UnmappedJson
{
    public static JsonArray Of(IEnumerable<UnmappedMass> masses) => masses.ToJsonArray(Of);

    private static JsonObject Of(UnmappedMass mass) =>
        new()
        {
            ["pollutant"] = mass.Pollutant,
            ["kg"] = mass.Kg,
            ["reason"] = mass.Reason,
            ["counted"] = mass.IsCounted,
        };
}
