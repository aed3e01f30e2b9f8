using System.ComponentModel;
using System.Diagnostics;

namespace Inventory.Cli.Cluster;

/// <summary>Slurm's sbatch, called with no shell between.</summary>
internal sealed class Sbatch(string path)
{
    /// <summary>On the PATH alone: the runtime's own search would try the working folder first.</summary>
    public static Sbatch Find()
    {
        string searchPath = Environment.GetEnvironmentVariable("PATH") ?? "";
        foreach (string folder in searchPath.Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries))
        {
            string candidate = Path.GetFullPath(Path.Combine(folder, "sbatch"));
            if (File.Exists(candidate))
                return new Sbatch(candidate);
        }

        throw new SlurmException(
            "There is no sbatch on the PATH, so nothing is queued. "
                + "Submit from a node that has Slurm, or use `inventory export` on this machine."
        );
    }

    /// <param name="arguments">With --parsable among them.</param>
    /// <param name="terminal">Shows what sbatch has to say.</param>
    /// <param name="aftermath">What a failure leaves, and what to do then.</param>
    /// <returns>The job's id.</returns>
    public string Submit(IEnumerable<string> arguments, Terminal terminal, string aftermath)
    {
        var reply = Call(arguments, aftermath);
        string? id = JobId(reply.Output);

        Array.ForEach(reply.Errors, terminal.Note);
        if (id is null)
            Array.ForEach(reply.Output, terminal.Note);

        if (reply.ExitCode != 0)
            throw new SlurmException($"sbatch failed with exit code {reply.ExitCode}. {aftermath}");
        if (id is null)
        {
            throw new SlurmException(
                $"sbatch gave no job id; see with squeue whether it took the job. If it did not: {aftermath}"
            );
        }

        return id;
    }

    private SbatchReply Call(IEnumerable<string> arguments, string aftermath)
    {
        var start = new ProcessStartInfo(path, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            using var process = Process.Start(start)!;

            // Both streams are read at once, so that neither can fill up and stall the process.
            var errors = process.StandardError.ReadToEndAsync();
            string output = process.StandardOutput.ReadToEnd();
            process.WaitForExit();
            return new SbatchReply(process.ExitCode, Lines(output), Lines(errors.GetAwaiter().GetResult()));
        }
        catch (Win32Exception failure)
        {
            string reason = new Win32Exception(failure.NativeErrorCode).Message;
            throw new SlurmException($"{path} could not be started: {reason}. {aftermath}");
        }
    }

    /// <summary>The answer is "id" or "id;cluster", and a site's wrapper may print more around it.</summary>
    private static string? JobId(string[] output) =>
        output.Select(line => line.Split(';')[0]).LastOrDefault(word => word.Length > 0 && word.All(char.IsAsciiDigit));

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);

    private sealed record SbatchReply(int ExitCode, string[] Output, string[] Errors);
}
