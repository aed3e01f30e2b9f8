namespace Inventory.Space.Caching;

/// <summary>A warning without its origin, since a file may have another name next time.</summary>
internal sealed record CachedWarning(string Code, string Message);
