using System.Text.Json.Nodes;
using Inventory.Cli.Cluster;

namespace Inventory.Cli.Json;

internal static class SubmitJson
{
    /// <summary>The id of a job that is not queued is null.</summary>
    public static JsonObject Of(Submission submission, string? arrayId = null, string? verifyId = null) =>
        new()
        {
            ["directory"] = submission.Directory,
            ["logs"] = submission.Logs,
            ["tasks"] = submission.Array.Tasks,
            ["days_per_task"] = submission.Array.DaysPerTask,
            ["file_count"] = submission.Array.Files,
            ["array_job"] = arrayId,
            ["verify_job"] = verifyId,
            ["script"] = submission.ScriptPath,
            ["script_text"] = submission.Script.Text,
            ["array_arguments"] = Nodes.Texts(submission.ArrayArguments()),
            ["verify_arguments"] = Nodes.Texts(submission.VerifyArguments(arrayId)),
        };
}
