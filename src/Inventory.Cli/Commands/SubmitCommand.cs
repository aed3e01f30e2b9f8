using System.CommandLine;
using System.CommandLine.Parsing;
using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using Inventory.Cli.Cluster;
using Inventory.Cli.Json;

namespace Inventory.Cli.Commands;

internal sealed class SubmitCommand
{
    private const string UnknownId = "ARRAY_ID";

    /// <summary>The options of export that are set here for each folder or task. All others are passed on.</summary>
    private static readonly string[] NotShared = ["--out", "--start", "--threads"];

    private readonly Command _command = new("submit", "Share an export among the nodes of a Slurm cluster.");
    private readonly Option<bool> _dryRun = new("--dry-run")
    {
        Description = "Check the inputs and print the script and the sbatch commands. Nothing is written or queued.",
    };
    private readonly Context _context;
    private readonly ExportArguments _export;
    private readonly RecipeArguments _recipe;
    private readonly SeriesArguments _series;
    private readonly SlurmArguments _slurm;
    private readonly List<Option> _shared;

    private SubmitCommand(Context context)
    {
        (_context, _export, _recipe) = (context, new(_command, ff10: false), new(_command));
        _shared = [.. _command.Options.Where(o => !NotShared.Contains(o.Name))];
        _command.Options.Single(o => o.Name == "--threads").Description =
            "The threads, and so the CPUs, of each task. Default: 1. Results do not depend on it.";
        (_series, _slurm) = (new(_command), new(_command));
        _command.Add(_dryRun);
        _command.SetAction(Run);
    }

    private Terminal Terminal => _context.Terminal;

    public static Command Create(Context context) => new SubmitCommand(context)._command;

    private void Run(ParseResult parsed)
    {
        var (members, directory) = (_series.Members(parsed), _export.Out(parsed));
        if (string.IsNullOrWhiteSpace(directory) || File.Exists(directory))
            throw new UsageException("The output must be a folder, and this is not one. Choose another --out.");
        directory = Path.GetFullPath(directory);
        string logs = _slurm.Logs(parsed, directory);
        if ((SlurmArguments.Fault(logs) ?? SeriesArguments.Fault(members, _export.Options(parsed).Start)) is { } fault)
            throw new UsageException(fault);

        var (recipe, said) = (_recipe.Recipe(parsed), new HashSet<Problem>());
        var array = new JobArray(
            members.ConvertAll(member => Prepare(parsed, recipe, member, Path.Combine(directory, member.Folder), said)),
            _slurm.DaysPerTask(parsed)
        );
        if (array.Days > _slurm.DaysPerTask(parsed))
            Terminal.Note(
                $"Each task has up to {array.Days} days, so that the array stays within {JobArray.MostTasks} tasks."
            );

        int threads = _recipe.Options(parsed, null).Threads ?? 1;
        string text = JobScript.Of([.. PassedOn(parsed), $"--threads={threads}"], array);

        // Named by its content, so that two submissions to one folder cannot swap scripts.
        byte[] bytes = Encoding.UTF8.GetBytes(text);
        string script = Path.Combine(logs, $"job-{Convert.ToHexStringLower(SHA256.HashData(bytes))[..8]}.sh");
        string[] ofArray = _slurm.OfArray(parsed, threads, script, array.Tasks);
        string[] OfVerify(string arrayId) => _slurm.OfVerify(parsed, threads, script, arrayId);
        JsonObject Json(string? arrayId, string? verifyId) =>
            new()
            {
                ["directory"] = directory,
                ["logs"] = logs,
                ["tasks"] = array.Tasks,
                ["days_per_task"] = array.Days,
                ["file_count"] = array.Files,
                ["array_job"] = arrayId,
                ["verify_job"] = verifyId,
                ["script"] = script,
                ["script_text"] = text,
                ["array_arguments"] = Document.Texts(ofArray),
                ["verify_arguments"] = Document.Texts(OfVerify(arrayId ?? UnknownId)),
            };
        if (parsed.GetValue(_dryRun))
        {
            _context.Answer(
                () =>
                    Terminal.Out.Write(
                        $"{text}\n# sbatch {Shell.Line(ofArray)}\n# sbatch {Shell.Line(OfVerify(UnknownId))}\n"
                    ),
                () => Json(null, null)
            );
            return;
        }

        var sbatch = Sbatch.Find();
        Directory.CreateDirectory(directory);
        ResultFile.Write(script, stream => stream.Write(bytes));
        _context.Cancellation.ThrowIfCancellationRequested();
        string tasks = sbatch.Submit(ofArray, Terminal, "Nothing is queued. Mend the Slurm settings and submit again.");
        _context.Answer(
            () =>
                Terminal.Line(
                    $"Array    job {tasks}: {Format.Count(array.Tasks, "task")} for {Format.Count(array.Files, "file")} in {Format.Path(directory)}"
                ),
            () => Json(tasks, null)
        );
        string verify = sbatch.Submit(
            OfVerify(tasks),
            Terminal,
            $"The array is queued as job {tasks}, but the job that verifies it is not. Cancel the array with `scancel {tasks}`, or when it has ended run: bash {Shell.Word(script)} {JobScript.Verify}"
        );
        _context.Answer(
            () =>
                Terminal.Lines([
                    $"Verify   job {verify}: runs after the array, and fails unless all files are there and balance",
                    $"Logs     in {Format.Path(logs)}: task-{tasks}_N.log, verify-{verify}.log, and the script {Path.GetFileName(script)}",
                    $"If job {verify} fails, run this command again: finished files are not made again.",
                ]),
            () => Json(tasks, verify)
        );
    }

    /// <summary>Meets every error that a task would meet in its inputs, and leaves the footprints in the cache.</summary>
    private ArrayExport Prepare(
        ParseResult parsed,
        Recipe recipe,
        SeriesMember member,
        string directory,
        HashSet<Problem> said
    )
    {
        var options = _export.Options(parsed);
        if (options.Start is { } start && member.Year is { } year)
            options = options with { Start = new DateOnly(year, start.Month, start.Day) };
        try
        {
            var (model, cached) = ProgressBar.While(Terminal, progress =>
            {
                var run = _recipe.Options(parsed, progress);
                var model = EmissionInventory
                    .Compile(
                        recipe,
                        run with
                        {
                            Year = member.Year ?? run.Year,
                            Scenario = member.Scenario ?? run.Scenario,
                        },
                        _context.Cancellation
                    )
                    .ForModel(options);
                model.CheckFolder(directory);
                return (model, parsed.GetValue(_dryRun) || model.Prepare());
            });
            Problem[] uncached = cached
                ? []
                :
                [
                    new(
                        Severity.Warning,
                        default,
                        "The footprints could not be cached, so each task will make them again. Give a --store in a folder that you can write to, and leave `cache` on."
                    ),
                ];
            Terminal.Show([.. model.Warnings.Concat(uncached).Where(said.Add)]);
            (string Name, object? Value)[] own =
            [
                ("out", directory),
                ("year", member.Year),
                ("scenario", member.Scenario),
                ("start", options.Start?.ToString("yyyy-MM-dd", CultureInfo.InvariantCulture)),
            ];
            return new ArrayExport(
                [.. own.Where(o => o.Value is not null).Select(o => $"--{o.Name}={o.Value}")],
                model.Files.Count
            );
        }
        catch (InputException) when (member.Folder.Length > 0)
        {
            Terminal.Note($"Nothing is queued, as {member.Folder} cannot be exported:");
            throw;
        }
    }

    /// <summary>The recipe and export's options as they were given, with paths that hold in any working folder.</summary>
    private IEnumerable<string> PassedOn(ParseResult parsed)
    {
        static string Anchored(string name, string value) =>
            (name == "--store" && value.Length > 0)
            || (name == "--mechanism" && Path.HasExtension(value) && File.Exists(value))
                ? Path.GetFullPath(value)
                : value;
        static IEnumerable<string> Words(OptionResult given) =>
            given
                .Tokens.Select(token => $"{given.Option.Name}={Anchored(given.Option.Name, token.Value)}")
                .DefaultIfEmpty(given.Option.Name);
        return _shared
            .Select(parsed.GetResult)
            .OfType<OptionResult>()
            .Where(given => !given.Implicit)
            .SelectMany(Words)
            .Prepend(Path.GetFullPath(parsed.GetRequiredValue<string>("RECIPE")));
    }
}
