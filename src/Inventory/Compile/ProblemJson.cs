using System.Text.Json.Nodes;

namespace Inventory.Compile;

/// <summary>Warnings as the records of commands hold them.</summary>
internal static class ProblemJson
{
    /// <summary>In one line, as people read it.</summary>
    public static string Text(Problem warning)
    {
        string accepted = warning.Accepted is { } reason ? $" Accepted: {reason}" : "";
        return $"{warning} [{warning.Code}]{accepted}";
    }

    public static JsonObject Of(Problem warning) =>
        new()
        {
            ["code"] = warning.Code,
            ["file"] = string.IsNullOrEmpty(warning.Origin.File) ? null : warning.Origin.File,
            ["line"] = warning.Origin.Line > 0 ? warning.Origin.Line : null,
            ["column"] = warning.Origin.Column,
            ["message"] = warning.Message,
            ["pollutant"] = warning.Stake?.Pollutant,
            ["at_stake_kg"] = warning.Stake?.Kg,
            ["at_stake_share"] = warning.Stake?.Share,
            ["accepted"] = warning.Accepted,
        };
}
