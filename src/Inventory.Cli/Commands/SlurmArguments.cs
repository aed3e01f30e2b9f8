using System.CommandLine;
using System.Text.RegularExpressions;
using Inventory.Cli.Cluster;

namespace Inventory.Cli.Commands;

/// <summary>What submit asks of Slurm, and the two command lines of sbatch that say so.</summary>
internal sealed partial class SlurmArguments
{
    /// <summary>With another value for one of these, the jobs would not be the ones that were planned.</summary>
    private static readonly string[] Reserved =
    [
        "array",
        "cpus-per-task",
        "output",
        "parsable",
        "quiet",
        "test-only",
        "wrap",
    ];

    private readonly Option<int> _days = new("--days-per-task")
    {
        Description = $"The most days that a task writes; raised if there would be over {JobArray.MostTasks} tasks.",
        HelpName = "N",
        DefaultValueFactory = _ => 7,
    };
    private readonly Option<int?> _atOnce = new("--max-running")
    {
        Description = "The most tasks that run at once. Default: no limit.",
        HelpName = "N",
    };
    private readonly Option<string?> _partition = new("--partition")
    {
        Description = "Slurm's partition.",
        HelpName = "NAME",
    };
    private readonly Option<string?> _account = new("--account")
    {
        Description = "The account to charge.",
        HelpName = "NAME",
    };
    private readonly Option<string?> _time = new("--time")
    {
        Description = "The time limit of each task.",
        HelpName = "HH:MM:SS",
    };
    private readonly Option<string?> _verifyTime = new("--verify-time")
    {
        Description = "The time limit of the last job, which reads every file. Default: --time.",
        HelpName = "HH:MM:SS",
    };
    private readonly Option<string?> _memory = new("--memory", "--mem")
    {
        Description = "The memory of each task, as in 2G.",
        HelpName = "SIZE",
    };
    private readonly Option<string[]> _more = new("--sbatch")
    {
        Description = "Another long option of sbatch, as in qos=long or exclusive. May be repeated.",
        HelpName = "NAME[=VALUE]",
    };
    private readonly Option<string?> _logs = new("--logs")
    {
        Description = "The folder for the script and the logs. Default: DIR.slurm, beside --out.",
        HelpName = "DIR",
    };

    public SlurmArguments(Command command)
    {
        _more.Validators.Add(result =>
        {
            foreach (var token in result.Tokens)
            {
                if (LongOption().Match(token.Value) is not { Success: true } match)
                    result.AddError(
                        $"--sbatch needs one long option of sbatch, as in qos=long, and got \"{token.Value}\"."
                    );
                else if (Reserved.Contains(match.Groups[1].Value))
                    result.AddError(
                        $"--sbatch cannot take {match.Groups[1].Value}, as submit arranges the jobs itself. See --days-per-task, --max-running, --threads, --logs and --dry-run."
                    );
            }
        });
        command.AddAll(
            _days.AtLeast(1),
            _atOnce.AtLeast(1),
            _partition,
            _account,
            _time,
            _verifyTime,
            _memory,
            _more,
            _logs
        );
    }

    /// <summary>Why the logs cannot go to this folder; null if they can. After a backslash, Slurm fills in no job's number.</summary>
    public static string? Fault(string logs) =>
        File.Exists(logs) ? $"{logs} is a file, and the logs need a folder. Give --logs another."
        : logs.Contains('\\')
            ? $"Slurm cannot keep a log for each task in a path with a backslash, as {logs} is. Give --logs another folder."
        : null;

    public int DaysPerTask(ParseResult parsed) => parsed.GetValue(_days);

    public string Logs(ParseResult parsed, string directory) =>
        Path.GetFullPath(
            parsed.GetValue(_logs) is { Length: > 0 } logs
                ? logs
                : Path.TrimEndingDirectorySeparator(directory) + ".slurm"
        );

    public string[] OfArray(ParseResult parsed, int threads, string script, int tasks) =>
        [
            .. Settings(parsed, "inventory", parsed.GetValue(_time), threads),
            Output(script, "task-%A_%a.log"),
            $"--array=1-{tasks}{(parsed.GetValue(_atOnce) is { } most ? $"%{most}" : "")}",
            script,
        ];

    /// <summary>With afterok, a failed task would leave this job waiting for ever, and nobody told.</summary>
    public string[] OfVerify(ParseResult parsed, int threads, string script, string arrayId) =>
        [
            .. Settings(parsed, "inventory-verify", parsed.GetValue(_verifyTime) ?? parsed.GetValue(_time), threads),
            Output(script, "verify-%j.log"),
            $"--dependency=afterany:{arrayId}",
            script,
            JobScript.Verify,
        ];

    [GeneratedRegex(@"\A(?:--)?([a-z][a-z0-9-]+)(?:=|\z)")]
    private static partial Regex LongOption();

    /// <summary>Beside the script. Slurm reads the whole path as a pattern, in which %% is a %.</summary>
    private static string Output(string script, string pattern) =>
        $"--output={Path.GetDirectoryName(script)!.Replace("%", "%%", StringComparison.Ordinal)}/{pattern}";

    private IEnumerable<string> Settings(ParseResult parsed, string name, string? time, int threads) =>
        [
            "--parsable",
            $"--job-name={name}",
            .. new[] { _partition, _account }
                .Where(o => parsed.GetValue(o) is not null)
                .Select(o => $"{o.Name}={parsed.GetValue(o)}"),
            .. time is null ? [] : new[] { $"--time={time}" },
            .. parsed.GetValue(_memory) is { } memory ? new[] { $"--mem={memory}" } : [],
            .. (parsed.GetValue(_more) ?? []).Select(option => "--" + option.TrimStart('-')),
            $"--cpus-per-task={threads}",
        ];
}
