namespace Inventory.Lineage;

/// <summary>A file that a run read.</summary>
internal sealed record InputRecord(int Run, string File, string Sha256);
