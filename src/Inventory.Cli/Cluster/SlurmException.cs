namespace Inventory.Cli.Cluster;

/// <summary>Slurm could not be asked, or did not take a job.</summary>
internal sealed class SlurmException(string message) : Exception(message);
