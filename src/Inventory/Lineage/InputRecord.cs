namespace Inventory.Lineage;

internal sealed record InputRecord(int Run, string File, string Sha256);
