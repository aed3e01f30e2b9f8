using System.Text.Json.Nodes;

namespace Inventory.Cli.Commands;

internal static class Answers
{
    /// <summary>The answer of a command that has published its files. Standard output may be on a full disk.</summary>
    public static void AnswerAfterWriting(this Context context, Action<Terminal> show, Func<JsonObject> json) =>
        PartlyDoneException.Around("This stopped the summary, and not the work before it.", () =>
            context.Answer(show, json)
        );
}
