using System.ComponentModel;
using System.Diagnostics;

namespace Inventory.Cli.Cluster;

/// <summary>Slurm's sbatch, called with no shell between.</summary>
internal sealed class Sbatch(string path)
{
    /// <summary>On the PATH alone: the runtime's own search would try the working folder first.</summary>
    public static Sbatch Find() =>
        new(
            (Environment.GetEnvironmentVariable("PATH") ?? "")
                .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
                .Select(folder => Path.GetFullPath(Path.Combine(folder, "sbatch")))
                .FirstOrDefault(File.Exists)
                ?? throw new SlurmException(
                    "There is no sbatch on the PATH, so nothing is queued. Submit from a node that has Slurm, or use `inventory export` on this machine."
                )
        );

    /// <param name="arguments">With --parsable among them.</param>
    /// <param name="terminal">Shows what sbatch has to say.</param>
    /// <param name="aftermath">What a failure leaves, and what to do then.</param>
    /// <returns>The job's id.</returns>
    public string Submit(IEnumerable<string> arguments, Terminal terminal, string aftermath)
    {
        try
        {
            using var process = Process.Start(
                new ProcessStartInfo(path, arguments) { RedirectStandardOutput = true, RedirectStandardError = true }
            )!;
            var error = process.StandardError.ReadToEndAsync();
            string[] answer = Lines(process.StandardOutput.ReadToEnd());
            process.WaitForExit();

            // The answer is "id" or "id;cluster", and a site's wrapper may print more around it.
            string? id = answer
                .Select(line => line.Split(';')[0])
                .LastOrDefault(word => word.Length > 0 && word.All(char.IsAsciiDigit));
            foreach (string line in Lines(error.GetAwaiter().GetResult()).Concat(id is null ? answer : []))
                terminal.Note(line);
            return process.ExitCode != 0
                ? throw new SlurmException($"sbatch failed with exit code {process.ExitCode}. {aftermath}")
                : id
                    ?? throw new SlurmException(
                        $"sbatch gave no job id; see with squeue whether it took the job. If it did not: {aftermath}"
                    );
        }
        catch (Win32Exception e)
        {
            throw new SlurmException(
                $"{path} could not be started: {new Win32Exception(e.NativeErrorCode).Message}. {aftermath}"
            );
        }
    }

    private static string[] Lines(string text) =>
        text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries);
}
