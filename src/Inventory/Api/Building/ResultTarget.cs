using Inventory.Diagnostics;
using Inventory.Files;
using Inventory.Outputs.Results;

namespace Inventory;

/// <summary>
/// The place of a result that stands alone. It must be free, or hold an empty file or an earlier result of the same
/// kind that has not become an input.
/// </summary>
/// <param name="Path">A link is followed, and a missing folder made.</param>
/// <param name="Kind">What will be written.</param>
public sealed record ResultTarget(string Path, ResultKind Kind)
{
    /// <summary>A store that is kept safe, with the inputs that it records, besides those near the path.</summary>
    public string? Store { get; init; }

    /// <summary>Told of a wait for a store that another program holds.</summary>
    public IProgress<RunProgress>? Progress { get; init; }

    /// <summary>Makes sure that the result could be written. Nothing is.</summary>
    /// <exception cref="InputException">The path holds something else, or cannot be an ordinary file.</exception>
    public void Check(CancellationToken cancellation = default) => Guard(cancellation).Check(Path, Kind);

    /// <summary>Writes the result, whole or not at all.</summary>
    /// <exception cref="InputException">The path holds something else, or cannot be an ordinary file.</exception>
    public void Write(Action<Stream> write, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(write);
        Guard(cancellation).Write(Path, Kind, write);
    }

    private ResultGuard Guard(CancellationToken cancellation) =>
        new(new ProtectedFiles([], Store), Waiting.Of(Progress, cancellation));
}
