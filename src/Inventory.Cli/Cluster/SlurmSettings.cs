namespace Inventory.Cli.Cluster;

/// <summary>What the user asks of Slurm for the jobs. Null leaves a setting to Slurm.</summary>
internal sealed record SlurmSettings
{
    public required int CpusPerTask { get; init; }

    public int? MaxRunning { get; init; }

    public string? Partition { get; init; }

    public string? Account { get; init; }

    public string? TaskTime { get; init; }

    public string? VerifyTime { get; init; }

    public string? Memory { get; init; }

    /// <summary>Long options of sbatch, with or without their dashes.</summary>
    public IReadOnlyList<string> OtherOptions { get; init; } = [];
}
