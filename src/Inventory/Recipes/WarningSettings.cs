using Inventory.Diagnostics;

namespace Inventory.Recipes;

/// <summary>Reads [warnings].</summary>
internal static class WarningSettings
{
    /// <summary>The reason for each code that is accepted.</summary>
    public static Dictionary<string, string> Read(Section section) => section.Inner("accept", Reasons);

    private static Dictionary<string, string> Reasons(Section section)
    {
        var reasons = new Dictionary<string, string>();
        foreach (string code in section.Keys)
        {
            string? reason = section.Text(code);
            if (!WarningCodes.All.Contains(code))
                section.Error(
                    code,
                    $"{Wording.Quote(code)} is not the code of a warning. {Wording.Suggest(code, WarningCodes.All)}"
                );
            else if (reason is not null && string.IsNullOrWhiteSpace(reason))
                section.Error(code, $"A warning is accepted with a reason. Say why {code} is fine here.");
            else if (reason is not null)
                reasons[code] = reason;
        }
        return reasons;
    }
}
