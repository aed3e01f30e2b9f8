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
    /// <summary>SMOKE's source classification code.</summary>
    public string? Scc { get; init; }

    /// <summary>The name of a built-in profile.</summary>
    public string? Profile { get; init; }

    /// <summary>Non-carbon organic matter over organic carbon.</summary>
    public double? Ncom { get; init; }

    /// <summary>The share of the moles of NOx that is NO2.</summary>
    public double? No2 { get; init; }

    public static SourceSettings Read(Section s)
    {
        var source = new SourceSettings(
            s.Texts("regions"),
            s.Texts("sectors"),
            s.Texts("fuels"),
            s.Texts("technologies"),
            s.Origin
        )
        {
            Scc = s.Text("scc"),
            Profile = s.Text("profile"),
            Ncom = s.Number("ncom"),
            No2 = s.Number("no2"),
        };
        if (source.Scc is { } scc && (scc.Length > 20 || !scc.All(char.IsAsciiLetterOrDigit)))
            s.Error("scc", "An SCC is up to 20 digits or letters, as in scc = \"2104008000\".");
        if (source.Ncom is < 0 or > 5)
            s.Error("ncom", "`ncom` is organic matter over organic carbon, less 1, and must be from 0 to 5.");
        if (source.No2 is < 0 or > 1)
            s.Error("no2", "`no2` is a share of the moles of NOx, and must be from 0 to 1.");
        return source;
    }
}
