namespace Inventory.Recipes;

/// <summary>One entry of [[proxies]].</summary>
/// <param name="Sectors">That the entry serves.</param>
/// <param name="Choices">The proxy, then its fallbacks in order.</param>
/// <param name="Share">Of each sector's blend.</param>
/// <param name="Origin">Of the entry.</param>
internal sealed record ProxySettings(List<string> Sectors, List<ProxyFile> Choices, double Share, Origin Origin)
{
    public static ProxySettings Read(Section section)
    {
        section.Require("sectors");
        var sectors = section.Texts("sectors");
        var proxy = ProxyFile.Read(section);
        var fallbacks = section.Inners("fallback", ProxyFile.Read, shorthand: "file");

        double share = section.Number("share", fallback: 1);
        if (share is < 0 or > 1)
            section.Error("share", "A proxy's share must be from 0 to 1.");

        return new ProxySettings(sectors, [proxy, .. fallbacks], share, section.Origin);
    }
}
