using System.Text.Json;

namespace Inventory.Diagnostics;

internal static class WarningCodes
{
    /// <summary>
    /// These say that something is missing or unmatched. Beside an error, that is most often only its echo.
    /// </summary>
    private static readonly string[] MayEcho = Array.ConvertAll(
        [
            WarningCode.UnusedRows,
            WarningCode.MissingActivity,
            WarningCode.MissingFactor,
            WarningCode.PointsWithoutTotal,
        ],
        Text
    );

    public static IEnumerable<string> All => Enum.GetValues<WarningCode>().Select(Text);

    /// <summary>As users see and write it.</summary>
    public static string Text(this WarningCode code) => JsonNamingPolicy.KebabCaseLower.ConvertName(code.ToString());

    public static Problem At(this WarningCode code, Origin origin, string message) =>
        new(Severity.Warning, origin, message) { Code = code.Text() };

    public static bool MayBeEcho(Problem warning) => MayEcho.Contains(warning.Code);
}
