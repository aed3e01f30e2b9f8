namespace Inventory;

/// <summary>The inputs cannot be used as they are. No output was changed.</summary>
public sealed class InputException : Exception
{
    internal InputException(IReadOnlyList<Problem> problems)
        : base(string.Join(Environment.NewLine, problems.Where(p => p.Severity == Severity.Error))) =>
        Problems = problems;

    internal InputException(Origin origin, string message)
        : this([new Problem(Severity.Error, origin, message)]) { }

    /// <summary>Every error found, and the warnings met on the way.</summary>
    public IReadOnlyList<Problem> Problems { get; }
}
