using System.Security.Cryptography;
using static Inventory.Tests.Stored;

namespace Inventory.Tests.Export;

/// <summary>The script under bash, and sbatch played by a script that notes its arguments. SlurmChecks has the real one.</summary>
public sealed class SubmitTests : IDisposable
{
    private const string Hostile = "it's \"a\" $(touch ran) `touch ran` $HOME %j *;煤",
        Lines = Hostile + "\r\n#SBATCH --wrap=x\ntouch ran";

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    private Outcome Submit(string line, params string[] more) =>
        Project.Run([
            "submit",
            _project.RecipePath,
            "--model",
            "cmaq",
            "--out",
            _project.Path("model"),
            .. line.Split(' '),
            .. more,
        ]);

    /// <summary>From another working folder than the submission's.</summary>
    private Outcome Job(string script, int task, params string[] arguments) =>
        Child
            .Start(
                [
                    "env",
                    $"SLURM_ARRAY_TASK_ID={task}",
                    "bash",
                    _project.With("node/job.sh", script).Path("node/job.sh"),
                    .. arguments,
                ],
                _project.Path("node")
            )
            .Finish();

    private Outcome SubmitTo(string? sbatch, params string[] more)
    {
        if (sbatch is not null)
            Child
                .Run(
                    "chmod",
                    "+x",
                    _project
                        .With("bin/sbatch", "#!/bin/bash\nprintf '%s\\0' \"$@\" >> calls\n" + sbatch)
                        .Path("bin/sbatch")
                )
                .Succeeded();
        string dotnet = Child.Run("sh", "-c", "command -v \"$0\"", Child.Inventory[0]).Out.Trim();
        return Child
            .Start(
                [
                    "env",
                    $"PATH={_project.Path("bin")}",
                    dotnet,
                    Child.Inventory[1],
                    "submit",
                    ".",
                    "--model",
                    "cmaq",
                    "--days",
                    "3",
                    "--out",
                    "model",
                    .. more,
                ],
                _project.Folder
            )
            .Finish();
    }

    private void AddRaster() =>
        _project
            .Adding("[[proxies]]\nsectors = [\"homes\"]\nfile = \"people.asc\"")
            .With("people.asc", "ncols 4\nnrows 1\nxllcorner 0\nyllcorner 0\ncellsize 0.5\n1 2 3 4\n");

    [UnixTheory]
    [InlineData(Hostile, true)]
    [InlineData(Lines, false)]
    public void The_tasks_of_a_dry_run_give_the_bytes_of_a_local_export_whatever_the_names(string name, bool apphost)
    {
        AddRaster();
        foreach (string file in Directory.GetFiles(_project.Folder))
            _project[$"{name}/{Path.GetFileName(file)}"] = File.ReadAllText(file);
        string[] program = apphost ? [Path.Combine(AppContext.BaseDirectory, "inventory")] : Child.Inventory;
        string[] export =
        [
            name,
            "--model",
            "wrfchem",
            "--nocolons",
            "--start",
            "2014-03-01",
            "--days",
            "5",
            "--set",
            $"name={Hostile}",
            "--set",
            "grid.resolution=0.25",
            "--store",
            $"{name}/a.db",
        ];
        Outcome Run(params string[] arguments) =>
            Child.Start([.. program, .. arguments], _project.Folder).Finish().Succeeded();

        string[] before = Directory.GetFileSystemEntries(_project.Folder, "*", SearchOption.AllDirectories);
        string script = Run([
            "submit",
            .. export,
            "--out",
            $"{name}/o\\ut",
            "--days-per-task",
            "2",
            "--account",
            name,
            "--logs",
            Lines,
            "--dry-run",
        ]).Out;
        Assert.Equal(before, Directory.GetFileSystemEntries(_project.Folder, "*", SearchOption.AllDirectories));
        Assert.Contains("--array=1-3 ", script);
        Assert.DoesNotContain("\n#SBATCH", script);

        Job(script, 3).Succeeded();
        Job(script, 1).Succeeded();
        var early = Job(script, 0, "verify");
        Assert.True(early.Code == 1 && early.Error.Contains("2 of 5 files", StringComparison.Ordinal), early.Error);
        Job(script, 2).Succeeded();
        Job(script, 4).Refused("from 1 to 3");
        Job(script, 0, "verify").Succeeded();

        Run(["export", .. export, "--out", "local"]);
        Assert.Equal(Visible(_project.Path("local")), Visible(_project.Path($"{name}/o\\ut")));
        Assert.Empty(Directory.GetFiles(_project.Folder, "ran", SearchOption.AllDirectories));
    }

    [UnixTheory]
    [InlineData("2012-2013")]
    public void Each_year_and_scenario_has_its_own_folder_and_the_same_days(string years)
    {
        _project
            .With("activity.csv", Project.ActivityHeader + "A,2012,homes,coal,10,kt\nA,2013,homes,coal,8,kt\n")
            .With("half.csv", "fuel,value\ncoal,0.5\n")
            .Adding("[[scenarios.half.steps]]\nscale = \"half.csv\"");
        string script = Submit($"--years {years} --scenarios none,half --start 2000-02-28 --days 2 --dry-run")
            .Succeeded()
            .Out;
        Assert.Contains("--array=1-4 ", script);
        foreach (int task in new[] { 2, 3, 4 })
            Job(script, task).Succeeded();
        var early = Job(script, 0, "verify");
        Assert.True(
            early.Code == 1
                && early.Error.Contains("2012/none. See the logs of tasks 1 to 1", StringComparison.Ordinal),
            early.Error
        );
        Job(script, 1).Succeeded();
        Job(script, 0, "verify").Succeeded();

        foreach (var (year, scenario) in new[] { (2012, "none"), (2012, "half"), (2013, "none"), (2013, "half") })
        {
            Project
                .Run([
                    "export",
                    _project.RecipePath,
                    "--model",
                    "cmaq",
                    "--out",
                    _project.Path($"local/{year}/{scenario}"),
                    "--year",
                    $"{year}",
                    "--start",
                    $"{year}-02-28",
                    "--days",
                    "2",
                    .. scenario == "none" ? [] : new[] { "--scenario", scenario },
                ])
                .Succeeded();
        }
        Assert.Equal(Visible(_project.Path("local")), Visible(_project.Path("model")));
    }

    [UnixTheory]
    [InlineData("--days-per-task 1 --days 1000", "--array=1-1000 ")]
    [InlineData("--days-per-task 1 --days 1001", "--array=1-501 ")]
    [InlineData("--max-running 4", "--array=1-53%4 ")]
    public void An_array_has_at_most_a_thousand_tasks(string line, string array) =>
        Assert.Contains(array, Submit(line + " --dry-run").Succeeded().Out);

    [UnixTheory]
    [InlineData("echo '41;cluster'")]
    public void Sbatch_gets_each_setting_as_one_argument_and_the_second_job_waits_for_the_first(string sbatch)
    {
        var outcome = SubmitTo(
                sbatch,
                "--partition",
                Lines,
                "--account",
                "a b",
                "--time",
                "10",
                "--verify-time",
                "20",
                "--memory",
                "2G",
                "--threads",
                "3",
                "--sbatch",
                "qos=long",
                "--sbatch",
                "--exclusive",
                "--logs",
                "50%j"
            )
            .Succeeded();
        string script = Assert.Single(Directory.GetFiles(_project.Path("50%j"))),
            logs = _project.Path("50%%j");
        string[] Settings(int minutes) =>
            [
                $"--partition={Lines}",
                "--account=a b",
                $"--time={minutes}",
                "--mem=2G",
                "--qos=long",
                "--exclusive",
                "--cpus-per-task=3",
            ];
        Assert.Equal(
            [
                "--parsable",
                "--job-name=inventory",
                .. Settings(10),
                $"--output={logs}/task-%A_%a.log",
                "--array=1-1",
                script,
                "--parsable",
                "--job-name=inventory-verify",
                .. Settings(20),
                $"--output={logs}/verify-%j.log",
                "--dependency=afterany:41",
                script,
                "verify",
                "",
            ],
            _project["calls"].Split('\0')
        );
        Assert.Contains("job 41: 1 task for 3 files", outcome.Out);
    }

    [UnixTheory]
    [InlineData(null, "no sbatch on the PATH")]
    [InlineData(
        "echo 'invalid partition' >&2; exit 1",
        "invalid partition\nerror: sbatch failed with exit code 1. Nothing is queued"
    )]
    [InlineData("echo welcome", "gave no job id")]
    [InlineData(
        "[[ $* != *afterany* ]] && echo 41",
        "The array is queued as job 41, but the job that verifies it is not. Cancel the array with `scancel 41`"
    )]
    public void A_failure_of_sbatch_says_what_is_queued(string? sbatch, string message)
    {
        var outcome = SubmitTo(sbatch);
        Assert.Equal(3, outcome.Code);
        Assert.Contains(message, outcome.Error);
    }

    [UnixTheory]
    [InlineData("reaches only 25% of A")]
    public void Tasks_take_a_raster_proxy_from_the_cache_that_the_submission_filled(string mark)
    {
        AddRaster();
        Assert.DoesNotContain(
            "could not be cached",
            SubmitTo("echo 41", "--store", "elsewhere/a.db").Succeeded().Error
        );

        // An entry ends in the share of A that the raster reaches, which is half, and then its hash.
        // Only a task that reads the entry gives the altered share.
        string entry = Assert.Single(Directory.GetFiles(_project.Path("elsewhere/.inventory-cache")));
        byte[] marked = [.. File.ReadAllBytes(entry)[..^40], .. BitConverter.GetBytes(0.25)];
        File.WriteAllBytes(entry, [.. marked, .. SHA256.HashData(marked)]);
        Assert.Contains(
            mark,
            Job(File.ReadAllText(Assert.Single(Directory.GetFiles(_project.Path("model.slurm")))), 1).Succeeded().Error
        );
    }

    [UnixTheory]
    [InlineData("--set", "cache=false")]
    [InlineData("--store", "blocked/a.db")]
    public void Footprints_that_cannot_be_shared_are_a_warning(string option, string value)
    {
        AddRaster();
        _project["blocked/.inventory-cache"] = "a file in the folder's place";
        Assert.Contains("each task will make them again", SubmitTo("echo 41", option, value).Succeeded().Error);
    }

    [UnixTheory]
    [InlineData("--years 2014-2015", "2015 cannot be exported")]
    [InlineData("--years 2014-2010", "rising ranges")]
    [InlineData("--years 1901-2999", "room for 1000")]
    [InlineData("--years 2014 --year 2014", "not both")]
    [InlineData("--years 2012,2014 --start 2012-02-29", "2014 does not have")]
    [InlineData("--scenarios none,../up", "names that a folder can have")]
    [InlineData("--scenarios none,unknown", "unknown cannot be exported")]
    [InlineData("--days-per-task 0", "1 or more")]
    [InlineData("--max-running many", "many")]
    [InlineData("--threads 0", "1 or more")]
    [InlineData("--sbatch array=1-2", "cannot take array")]
    [InlineData("--sbatch -q", "one long option")]
    [InlineData("--logs a\\b", "backslash")]
    [InlineData("--start 2014-05-01", "emis_20140502.nc: This is in the way")]
    public void Bad_input_is_refused_before_anything_is_queued(string line, string message)
    {
        _project["model/emis_20140502.nc"] = "another program's";
        SubmitTo("echo 41", line.Split(' ')).Refused(message);
        Assert.False(File.Exists(_project.Path("calls")) || Directory.Exists(_project.Path("model.slurm")));
    }
}
