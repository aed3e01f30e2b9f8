namespace Inventory.Recipes;

/// <param name="Sectors">That the entry serves.</param>
/// <param name="Choices">The proxy, then its fallbacks in order.</param>
/// <param name="Share">Of each sector's blend.</param>
/// <param name="Origin">Of the entry.</param>
internal sealed record ProxySettings(List<string> Sectors, List<ProxyFile> Choices, double Share, Origin Origin)
{
    public static ProxySettings Read(Section s)
    {
        s.Require("sectors");
        var entry = new ProxySettings(
            s.Texts("sectors"),
            [ProxyFile.Read(s), .. s.Inners("fallback", ProxyFile.Read, "file")],
            s.Number("share", 1),
            s.Origin
        );
        if (entry.Share is < 0 or > 1)
            s.Error("share", "A proxy's share must be from 0 to 1.");
        return entry;
    }
}
