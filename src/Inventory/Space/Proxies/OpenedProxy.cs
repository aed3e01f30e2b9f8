namespace Inventory.Space.Proxies;

/// <summary>
/// A proxy that was read. If it is costly to spread, <paramref name="Content"/> says all that it is made of, for the
/// cache; otherwise that is null.
/// </summary>
internal sealed record OpenedProxy(IProxy Proxy, string? Content);
