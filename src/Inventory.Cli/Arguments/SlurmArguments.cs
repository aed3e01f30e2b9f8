using System.CommandLine;
using System.CommandLine.Parsing;
using System.Text.RegularExpressions;
using Inventory.Cli.Cluster;

namespace Inventory.Cli.Arguments;

/// <summary>What submit asks of Slurm.</summary>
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

    private readonly Option<int> _daysPerTask = new("--days-per-task")
    {
        Description = $"The most days that a task writes; raised if there would be over {JobArray.MostTasks} tasks.",
        HelpName = "N",
        DefaultValueFactory = _ => 7,
    };
    private readonly Option<int?> _maxRunning = new("--max-running")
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
    private readonly Option<string[]> _sbatch = new("--sbatch")
    {
        Description = "Another long option of sbatch, as in qos=long or exclusive. May be repeated.",
        HelpName = "NAME[=VALUE]",
        Validators = { ValidateSbatch },
    };
    private readonly Option<string?> _logs = new("--logs")
    {
        Description = "The folder for the script and the logs. Default: DIR.slurm, beside --out.",
        HelpName = "DIR",
    };

    public void AddTo(Command command)
    {
        command.Add(_daysPerTask.AtLeast(1));
        command.Add(_maxRunning.AtLeast(1));
        command.Add(_partition);
        command.Add(_account);
        command.Add(_time);
        command.Add(_verifyTime);
        command.Add(_memory);
        command.Add(_sbatch);
        command.Add(_logs);
    }

    public int DaysPerTask(ParseResult parsed) => parsed.GetValue(_daysPerTask);

    public SlurmSettings Settings(ParseResult parsed, int threads) =>
        new()
        {
            CpusPerTask = threads,
            MaxRunning = parsed.GetValue(_maxRunning),
            Partition = parsed.GetValue(_partition),
            Account = parsed.GetValue(_account),
            TaskTime = parsed.GetValue(_time),
            VerifyTime = parsed.GetValue(_verifyTime) ?? parsed.GetValue(_time),
            Memory = parsed.GetValue(_memory),
            OtherOptions = parsed.GetValue(_sbatch) ?? [],
        };

    /// <summary>The full path of the folder for the logs: as given, or else beside the folder for the files.</summary>
    /// <exception cref="UsageException">The logs cannot go there.</exception>
    public string Logs(ParseResult parsed, string directory)
    {
        string? given = parsed.GetValue(_logs);
        string beside = Path.TrimEndingDirectorySeparator(directory) + ".slurm";
        string logs = Path.GetFullPath(string.IsNullOrEmpty(given) ? beside : given);
        if (File.Exists(logs))
            throw new UsageException($"{logs} is a file, and the logs need a folder. Give --logs another.");

        // After a backslash, Slurm fills in no job's number.
        if (logs.Contains('\\'))
        {
            throw new UsageException(
                $"Slurm cannot keep a log for each task in a path with a backslash, as {logs} is. "
                    + "Give --logs another folder."
            );
        }

        return logs;
    }

    private static void ValidateSbatch(OptionResult result)
    {
        foreach (var token in result.Tokens)
        {
            if (SbatchMistake(token.Value) is { } mistake)
                result.AddError(mistake);
        }
    }

    private static string? SbatchMistake(string option)
    {
        var match = LongOption().Match(option);
        if (!match.Success)
            return $"--sbatch needs one long option of sbatch, as in qos=long, and got \"{option}\".";

        string name = match.Groups["name"].Value;
        if (!Reserved.Contains(name))
            return null;

        return $"--sbatch cannot take {name}, as submit arranges the jobs itself. "
            + "See --days-per-task, --max-running, --threads, --logs and --dry-run.";
    }

    [GeneratedRegex(@"\A(?:--)?(?<name>[a-z][a-z0-9-]+)(?:=|\z)")]
    private static partial Regex LongOption();
}
