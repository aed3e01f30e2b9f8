using System.CommandLine;
using Inventory.Cli.Commands;

namespace Inventory.Cli.Arguments;

/// <summary>The path of a result that stands alone, which may be left out.</summary>
internal sealed class ResultOption : Option<string?>
{
    private readonly ResultKind _kind;

    public ResultOption(string name, ResultKind kind, string description)
        : base(name)
    {
        _kind = kind;
        Description = description;
        HelpName = "FILE";
    }

    /// <summary>Null if the option is not given. Ask before any work, so that a refusal changes nothing.</summary>
    /// <exception cref="InputException">The path holds something that the result must not replace.</exception>
    public ResultTarget? Checked(Context context, ParseResult parsed, string store)
    {
        if (parsed.GetValue(this) is not { } path)
            return null;

        var target = new ResultTarget(path, _kind) { Store = store, Progress = new WaitNotices(context.Terminal) };
        target.Check(context.Cancellation);
        return target;
    }
}
