namespace Inventory.Cli.Cluster;

/// <summary>The consecutive tasks of a job array that share one export.</summary>
internal sealed record TaskRange(ArrayExport Export, int First, int Count);
