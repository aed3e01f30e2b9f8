using static Inventory.Tests.Stored;

namespace Inventory.Tests;

/// <summary>A real Slurm of one node, from scripts/with-slurm.sh.</summary>
public class SlurmChecks
{
    private const string Out = "it's \"50%j\" $HOME 5%2\nfull";

    /// <summary>The first submission is held, so that a folder can take the second day's name after the inputs were checked.</summary>
    private const string Session = """
        set -eu
        out=$1; shift
        submit() { "$@" submit . --model cmaq --start 2014-03-01 --days 3 --out "$out" --days-per-task 1 --max-running 2 --partition main --time 5 --memory 500M --threads 2 $more >&2; }
        report() {
          for _ in {1..600}; do [ -z "$(squeue -h)" ] && break; sleep 0.2; done
          squeue -h -t all -o '%j %T' | sort | uniq -c | xargs
        }
        finished() { stat -c %y "$out"/emis_2014030[13].nc; }

        more='--sbatch hold' submit "$@"
        mkdir "$out/emis_20140302.nc"
        scontrol release "$(squeue -h -o %F | sort -u | paste -sd,)"
        report
        ls "$out" | xargs
        before=$(finished)

        rmdir "$out/emis_20140302.nc"
        more= submit "$@"
        report
        [ "$before" = "$(finished)" ] && echo 'finished days were left alone'
        """;

    private static Outcome WithSlurm(Project project, string script, params string[] arguments) =>
        Child
            .Start(
                ["bash", Repository.Path("scripts/with-slurm.sh"), "bash", "-c", script, "bash", .. arguments],
                project.Folder
            )
            .Finish();

    [Fact]
    public void A_failed_day_fails_the_last_job_and_a_second_submission_makes_only_that_day()
    {
        using var project = new Project();
        Assert.Equal(
            """
            2 inventory COMPLETED 1 inventory FAILED 1 inventory-verify FAILED
            emis_20140301.nc emis_20140302.nc emis_20140303.nc
            5 inventory COMPLETED 1 inventory FAILED 1 inventory-verify COMPLETED 1 inventory-verify FAILED
            finished days were left alone

            """,
            WithSlurm(project, Session, [Out, .. Child.Inventory]).Succeeded().Out
        );

        string logs = project.Path(Out + ".slurm");
        Assert.Equal(6, Directory.GetFiles(logs, "task-*_?.log").Length);
        Assert.Single(Directory.GetFiles(logs, "verify-*.log"), log =>
            File.ReadAllText(log).Contains("emis_20140302.nc is missing", StringComparison.Ordinal)
        );
        Project
            .Run(
                "export",
                project.RecipePath,
                "--model",
                "cmaq",
                "--start",
                "2014-03-01",
                "--days",
                "3",
                "--out",
                project.Path("local")
            )
            .Succeeded();
        Assert.Equal(Visible(project.Path("local")), Visible(project.Path(Out)));
    }

    [Fact]
    public void The_daemons_listen_on_loopback_alone_and_end_with_a_command_that_fails()
    {
        using var project = new Project();
        var outcome = WithSlurm(
            project,
            """
            dirname "$SLURM_CONF" > state
            awk 1 "$(< state)"/*.pid > pids
            for port in $(sed -n 's/.*Port=//p' "$SLURM_CONF"); do awk -v port="$(printf :%04X "$port")" '$4 == "0A" && $2 ~ port {print $2}' /proc/net/tcp; done
            exit 7
            """
        );
        Assert.True(outcome.Code == 7, outcome.Error);

        // The kernel lists an address in hexadecimal, last byte first: 127 is 7F.
        Assert.Matches(@"\A(\w{6}7F:\w{4}\n){2}\z", outcome.Out);
        Assert.Equal(
            [false, false, false],
            File.ReadAllLines(project.Path("pids")).Select(pid => Directory.Exists($"/proc/{pid}"))
        );
        Assert.False(Directory.Exists(project["state"].Trim()));
    }
}
