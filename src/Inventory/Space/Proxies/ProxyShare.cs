namespace Inventory.Space.Proxies;

/// <summary>One entry of a sector's blend: its share, and the proxies to try in order.</summary>
internal sealed record ProxyShare(double Share, IReadOnlyList<IProxy> Choices, Origin Origin)
{
    /// <summary>The proxy to try once so many have added up to zero. Area is the last resort.</summary>
    public IProxy Choice(int failed) => failed < Choices.Count ? Choices[failed] : AreaProxy.Instance;
}
