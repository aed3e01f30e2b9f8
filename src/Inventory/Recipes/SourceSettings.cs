namespace Inventory.Recipes;

/// <summary>What holds for the species of some sources. An empty list of keys matches anything.</summary>
internal sealed record SourceSettings(
    List<string> Regions,
    List<string> Sectors,
    List<string> Fuels,
    List<string> Technologies,
    Origin Origin
)
{
    private const int LongestScc = 20;

    /// <summary>SMOKE's source classification code.</summary>
    public string? Scc { get; init; }

    /// <summary>The name of a built-in profile.</summary>
    public string? Profile { get; init; }

    /// <summary>Non-carbon organic matter over organic carbon.</summary>
    public double? Ncom { get; init; }

    /// <summary>The share of the moles of NOx that is NO2.</summary>
    public double? No2 { get; init; }

    public static SourceSettings Read(Section section)
    {
        var source = new SourceSettings(
            section.Texts("regions"),
            section.Texts("sectors"),
            section.Texts("fuels"),
            section.Texts("technologies"),
            section.Origin
        )
        {
            Scc = section.Text("scc"),
            Profile = section.Text("profile"),
            Ncom = section.Number("ncom"),
            No2 = section.Number("no2"),
        };

        if (source.Scc is { } scc && !IsScc(scc))
            section.Error("scc", $"An SCC is up to {LongestScc} digits or letters, as in scc = \"2104008000\".");
        if (source.Ncom is < 0 or > 5)
            section.Error("ncom", "`ncom` is organic matter over organic carbon, less 1, and must be from 0 to 5.");
        if (source.No2 is < 0 or > 1)
            section.Error("no2", "`no2` is a share of the moles of NOx, and must be from 0 to 1.");
        return source;
    }

    private static bool IsScc(string text) => text.Length <= LongestScc && text.All(char.IsAsciiLetterOrDigit);
}
