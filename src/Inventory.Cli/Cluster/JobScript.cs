using System.Security.Cryptography;
using System.Text;

namespace Inventory.Cli.Cluster;

/// <summary>
/// The script of both jobs. It has no #SBATCH lines: sbatch reads those by quoting rules of its own,
/// so all settings go on its command line, where no shell or parser comes between.
/// </summary>
internal sealed class JobScript
{
    /// <summary>The argument that makes the script the checking job.</summary>
    public const string Verify = "verify";

    private const int HashDigitsInName = 8;

    /// <param name="shared">The arguments of export that all tasks have.</param>
    /// <param name="array">What each task adds to them.</param>
    public JobScript(IEnumerable<string> shared, JobArray array)
    {
        Text = Compose(shared, array);
        Bytes = Encoding.UTF8.GetBytes(Text);

        string hash = Convert.ToHexStringLower(SHA256.HashData(Bytes));
        FileName = $"job-{hash[..HashDigitsInName]}.sh";
    }

    public string Text { get; }

    public byte[] Bytes { get; }

    /// <summary>Made from the content, so that two submissions to one folder cannot swap scripts.</summary>
    public string FileName { get; }

    private static string Compose(IEnumerable<string> shared, JobArray array)
    {
        string command = Shell.Line([.. RunningProgram(), "export", .. shared]);
        string calls = string.Join('\n', array.Ranges().Select(ActionCall));
        return $$"""
            #!/bin/bash
            # Written by inventory submit. As task 1 to {{array.Tasks}} of a job array, it writes that task's files.
            # With the argument "{{Verify}}", it checks all files and writes their companions.
            set -u
            {{DotnetRootLine()}}command=({{command}})

            # each ACTION calls ACTION FIRST_TASK TASKS ARGUMENTS... for every folder.
            each() {
            {{calls}}
            }

            write() {
              if ((task >= $1 && task < $1 + $2)); then
                exec "${command[@]}" "${@:3}" "--part=$((task - $1 + 1))/$2"
              fi
            }

            verify() {
              "${command[@]}" "${@:3}" --verify && return
              local code=$?
              printf 'Not complete: %q. See the logs of tasks %d to %d.\n' "${3#--out=}" "$1" $(($1 + $2 - 1)) >&2
              status=$((code > status ? code : status))
            }

            if [[ ${1-} == {{Verify}} ]]; then
              status=0
              each verify
              ((status != 0)) || echo 'Complete: all files are there and balance.'
              exit "$status"
            fi
            task=${SLURM_ARRAY_TASK_ID-}
            [[ $task =~ ^[1-9][0-9]{0,3}$ ]] && each write
            echo 'error: SLURM_ARRAY_TASK_ID must be from 1 to {{array.Tasks}}.' >&2
            exit 2

            """.ReplaceLineEndings("\n");
    }

    private static string ActionCall(TaskRange tasks) =>
        $"  \"$1\" {tasks.First} {tasks.Count} {Shell.Line(tasks.Export.Arguments)}";

    /// <summary>Its own executable, which a tool's shim is too, or else dotnet and the assembly.</summary>
    private static string[] RunningProgram()
    {
        string process = Environment.ProcessPath ?? "dotnet";
        return Path.GetFileNameWithoutExtension(process) == "dotnet"
            ? [process, Path.Combine(AppContext.BaseDirectory, "inventory.dll")]
            : [process];
    }

    /// <summary>
    /// An executable finds a .NET in the user's home by this variable, which some clusters do not pass on to jobs.
    /// </summary>
    private static string DotnetRootLine()
    {
        string? root = Environment.GetEnvironmentVariable("DOTNET_ROOT");
        return string.IsNullOrEmpty(root) ? "" : $"export DOTNET_ROOT={Shell.Word(Path.GetFullPath(root))}\n";
    }
}
