namespace Inventory.Chemistry;

/// <summary>A tracer that is a multiple of another species. Both are places in the mechanism's list.</summary>
internal sealed record TracerCopy(int Original, int Tracer, double Factor);
