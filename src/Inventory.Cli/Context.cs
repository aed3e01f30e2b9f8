using System.Text.Json.Nodes;

namespace Inventory.Cli;

/// <summary>What every command works with.</summary>
internal sealed record Context(Terminal Terminal, bool WantsJson, CancellationToken Cancellation)
{
    /// <summary>Under --json, the last answer that the command gave.</summary>
    public JsonObject? Result { get; private set; }

    /// <summary>A command's result for people, or for scripts. Only the one that was asked for is made.</summary>
    public void Answer(Action<Terminal> show, Func<JsonObject> json)
    {
        if (WantsJson)
            Result = json();
        else
            show(Terminal);
    }
}
