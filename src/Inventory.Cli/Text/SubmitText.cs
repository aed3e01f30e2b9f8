using Inventory.Cli.Cluster;

namespace Inventory.Cli.Text;

/// <summary>The jobs that submit has queued, or would queue.</summary>
internal static class SubmitText
{
    /// <summary>The script, with the two calls of sbatch as comments at its end.</summary>
    public static void ShowDryRun(Terminal terminal, Submission submission)
    {
        string array = Shell.Line(submission.ArrayArguments());
        string verify = Shell.Line(submission.VerifyArguments(arrayId: null));
        terminal.Out.Write($"{submission.Script.Text}\n# sbatch {array}\n# sbatch {verify}\n");
    }

    public static void ShowArrayJob(Terminal terminal, Submission submission, string arrayId)
    {
        string tasks = Phrase.Count(submission.Array.Tasks, "task");
        string files = Phrase.Count(submission.Array.Files, "file");
        terminal.Line($"Array    job {arrayId}: {tasks} for {files} in {Phrase.Location(submission.Directory)}");
    }

    public static void ShowVerifyJob(Terminal terminal, Submission submission, string arrayId, string verifyId)
    {
        string logs = Phrase.Location(submission.Logs);
        string script = submission.Script.FileName;
        terminal.Lines([
            $"Verify   job {verifyId}: runs after the array, and fails unless all files are there and balance",
            $"Logs     in {logs}: task-{arrayId}_N.log, verify-{verifyId}.log, and the script {script}",
            $"If job {verifyId} fails, run this command again: finished files are not made again.",
        ]);
    }
}
