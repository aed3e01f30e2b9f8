namespace Inventory.Space.Caching;

/// <summary>
/// What the cache keeps under one key. The warnings are kept too, with their codes, so that a run says the same
/// whether it found the footprints or made them.
/// </summary>
internal sealed record CachedFootprints(Footprint?[] Footprints, CachedWarning[] Warnings);
