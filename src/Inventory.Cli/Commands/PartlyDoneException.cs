namespace Inventory.Cli.Commands;

/// <summary>A failure or an interruption that came when some outputs may already have been replaced.</summary>
/// <param name="state">What the user will find, in whole sentences.</param>
/// <param name="cause">What went wrong.</param>
internal sealed class PartlyDoneException(string state, Exception cause) : Exception(state, cause)
{
    public Exception Cause { get; } = cause;

    /// <summary>Does work that, if the disk or the user stops it, leaves this state behind.</summary>
    public static T Around<T>(string state, Func<T> work)
    {
        try
        {
            return work();
        }
        catch (Exception failure) when (WouldClaimNoChange(failure))
        {
            throw new PartlyDoneException(state, failure);
        }
    }

    /// <inheritdoc cref="Around{T}"/>
    public static void Around(string state, Action work) => Around(state, () =>
        {
            work();
            return true;
        });

    private static bool WouldClaimNoChange(Exception failure) =>
        failure is OperationCanceledException or IOException or UnauthorizedAccessException
        && failure.InnerException is not PartlyPublishedException;
}
