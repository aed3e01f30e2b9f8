namespace Inventory.Cli.Cluster;

/// <summary>Two jobs for sbatch: an array that writes the files, and a last job that verifies them.</summary>
/// <param name="Directory">The full path of the folder for the files.</param>
/// <param name="Logs">The full path of the folder for the script and the logs.</param>
/// <param name="Array">The tasks of the first job.</param>
/// <param name="Script">What both jobs execute.</param>
/// <param name="Settings">What both ask of Slurm.</param>
internal sealed record Submission(
    string Directory,
    string Logs,
    JobArray Array,
    JobScript Script,
    SlurmSettings Settings
)
{
    private const string UnknownArrayId = "ARRAY_ID";

    public string ScriptPath => Path.Combine(Logs, Script.FileName);

    public string[] ArrayArguments()
    {
        string limit = Settings.MaxRunning is { } most ? $"%{most}" : "";
        return
        [
            .. JobOptions("inventory", Settings.TaskTime),
            LogOption("task-%A_%a.log"),
            $"--array=1-{Array.Tasks}{limit}",
            ScriptPath,
        ];
    }

    /// <summary>With afterok, a failed task would leave this job waiting for ever, and nobody told.</summary>
    /// <param name="arrayId">Null while the array is not queued.</param>
    public string[] VerifyArguments(string? arrayId) =>
        [
            .. JobOptions("inventory-verify", Settings.VerifyTime),
            LogOption("verify-%j.log"),
            $"--dependency=afterany:{arrayId ?? UnknownArrayId}",
            ScriptPath,
            JobScript.Verify,
        ];

    private IEnumerable<string> JobOptions(string name, string? time)
    {
        yield return "--parsable";
        yield return $"--job-name={name}";

        if (Settings.Partition is { } partition)
            yield return $"--partition={partition}";
        if (Settings.Account is { } account)
            yield return $"--account={account}";
        if (time is not null)
            yield return $"--time={time}";
        if (Settings.Memory is { } memory)
            yield return $"--mem={memory}";

        foreach (string option in Settings.OtherOptions)
            yield return "--" + option.TrimStart('-');
        yield return $"--cpus-per-task={Settings.CpusPerTask}";
    }

    /// <summary>Beside the script. Slurm reads the whole path as a pattern, in which %% is a %.</summary>
    private string LogOption(string pattern)
    {
        string folder = Path.GetDirectoryName(ScriptPath)!.Replace("%", "%%", StringComparison.Ordinal);
        return $"--output={folder}/{pattern}";
    }
}
