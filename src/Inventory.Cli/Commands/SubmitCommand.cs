using System.CommandLine;
using Inventory.Cli.Arguments;
using Inventory.Cli.Cluster;
using Inventory.Cli.Json;
using Inventory.Cli.Text;

namespace Inventory.Cli.Commands;

internal sealed class SubmitCommand : Command
{
    private readonly ExportArguments _export = new(offersFf10: false);
    private readonly RecipeArguments _recipe = new();
    private readonly SeriesArguments _series = new();
    private readonly SlurmArguments _slurm = new();
    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "Check the inputs and print the script and the sbatch commands. Nothing is written or queued.",
    };
    private readonly ForwardedOptions _forwarded;

    public SubmitCommand(Context context)
        : base("submit", "Share an export among the nodes of a Slurm cluster.")
    {
        _export.AddTo(this);
        _recipe.AddTo(this);
        _recipe.DescribeThreads("The threads, and so the CPUs, of each task. Default: 1. Results do not depend on it.");

        // The options so far are those that export has too.
        _forwarded = new ForwardedOptions(Options);

        _series.AddTo(this);
        _slurm.AddTo(this);
        Add(_dryRun);
        SetAction(parsed => Submit(context, parsed));
    }

    private void Submit(Context context, ParseResult parsed)
    {
        var submission = Plan(context, parsed);
        if (parsed.GetValue(_dryRun))
            context.Answer(terminal => SubmitText.ShowDryRun(terminal, submission), () => SubmitJson.Of(submission));
        else
            Queue(context, submission);
    }

    private Submission Plan(Context context, ParseResult parsed)
    {
        string directory = OutputFolder(parsed);
        string logs = _slurm.Logs(parsed, directory);
        if (File.Exists(logs))
            throw new UsageException($"The logs need a folder, and {logs} is a file. Choose another --logs.");

        var exports = PrepareExports(context, parsed, directory);
        var array = CutIntoTasks(exports, _slurm.DaysPerTask(parsed), context.Terminal);

        int threads = _recipe.Threads(parsed) ?? 1;
        string recipe = Path.GetFullPath(_recipe.RecipePath(parsed));
        var script = new JobScript([recipe, .. _forwarded.Words(parsed), $"--threads={threads}"], array);
        return new Submission(directory, logs, array, script, _slurm.Settings(parsed, threads));
    }

    private string OutputFolder(ParseResult parsed)
    {
        string directory = _export.Out(parsed);
        if (string.IsNullOrWhiteSpace(directory) || File.Exists(directory))
            throw new UsageException("The output must be a folder, and this is not one. Choose another --out.");

        return Path.GetFullPath(directory);
    }

    private List<ArrayExport> PrepareExports(Context context, ParseResult parsed, string directory)
    {
        var exportOptions = _export.Options(parsed);
        var members = _series.Members(parsed, exportOptions.Start);

        var recipe = _recipe.Load(parsed);
        var runOptions = _recipe.Options(parsed, progress: null);
        var preparation = new ExportPreparation(context, recipe, runOptions, exportOptions, parsed.GetValue(_dryRun));
        return members.ConvertAll(member => preparation.Prepare(member, Path.Combine(directory, member.Folder)));
    }

    private static JobArray CutIntoTasks(List<ArrayExport> exports, int daysPerTask, Terminal terminal)
    {
        var array = new JobArray(exports, daysPerTask);
        if (array.DaysPerTask > daysPerTask)
        {
            terminal.Note(
                $"Each task has up to {array.DaysPerTask} days, "
                    + $"so that the array stays within {JobArray.MostTasks} tasks."
            );
        }

        return array;
    }

    private static void Queue(Context context, Submission submission)
    {
        var sbatch = Sbatch.Find();
        Directory.CreateDirectory(submission.Directory);
        var script = new ResultTarget(submission.ScriptPath, ResultKind.JobScript);
        script.Write(stream => stream.Write(submission.Script.Bytes), context.Cancellation);
        context.Cancellation.ThrowIfCancellationRequested();

        // The array is an answer in itself, so that its id is known even if the second job is refused.
        string nothingQueued = "Nothing is queued. Mend the Slurm settings and submit again.";
        string arrayId = sbatch.Submit(submission.ArrayArguments(), context.Terminal, nothingQueued);
        context.Answer(
            terminal => SubmitText.ShowArrayJob(terminal, submission, arrayId),
            () => SubmitJson.Of(submission, arrayId)
        );

        string onlyArrayQueued = OnlyArrayQueued(arrayId, submission.ScriptPath);
        string verifyId = sbatch.Submit(submission.VerifyArguments(arrayId), context.Terminal, onlyArrayQueued);
        context.Answer(
            terminal => SubmitText.ShowVerifyJob(terminal, submission, arrayId, verifyId),
            () => SubmitJson.Of(submission, arrayId, verifyId)
        );
    }

    private static string OnlyArrayQueued(string arrayId, string script) =>
        $"The array is queued as job {arrayId}, but the job that verifies it is not. "
        + $"Cancel the array with `scancel {arrayId}`, "
        + $"or when it has ended run: bash {Shell.Word(script)} {JobScript.Verify}";
}
