namespace Inventory.Space.Proxies;

/// <summary>One entry of a sector's blend: its share, and the proxies to try in order. Area is the last resort.</summary>
internal sealed record ProxyShare(double Share, IReadOnlyList<IProxy> Choices, Origin Origin);
